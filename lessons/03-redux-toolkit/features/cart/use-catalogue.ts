import { useEffect } from 'react'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { catalogueRequested, loadCatalogue, selectCatalogue } from './catalogue-slice'

export function useCatalogue() {
  const { status, products } = useAppSelector(selectCatalogue)
  const dispatch = useAppDispatch()

  useEffect(() => {
    if (status !== 'loading') return
    const request = dispatch(loadCatalogue())

    return () => request.abort()
  }, [status, dispatch])

  return { status, products, retry: () => dispatch(catalogueRequested()) }
}
