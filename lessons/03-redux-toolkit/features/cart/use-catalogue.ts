import { useEffect } from 'react'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { loadCatalogue, selectCatalogue } from './catalogue-slice'

export function useCatalogue() {
  const { status, products } = useAppSelector(selectCatalogue)
  const dispatch = useAppDispatch()

  // There is no clean-up: the store outlives the page, so a late answer is still of use.
  useEffect(() => {
    dispatch(loadCatalogue())
  }, [dispatch])

  return {
    status: status === 'idle' ? 'loading' : status,
    products,
    retry: () => dispatch(loadCatalogue()),
  }
}
