import { useEffect } from 'react'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { searchProducts, selectSearch, textChanged } from './search-slice'
import { SearchView } from './search-view'

export function Search() {
  const { text, status, products } = useAppSelector(selectSearch)
  const dispatch = useAppDispatch()

  useEffect(() => {
    const request = dispatch(searchProducts(text))
    // An aborted thunk is never fulfilled, so a slow answer cannot replace a later one.
    return () => request.abort()
  }, [text, dispatch])

  return (
    <SearchView
      text={text}
      status={status}
      products={products}
      onTextChange={(text) => dispatch(textChanged(text))}
    />
  )
}
