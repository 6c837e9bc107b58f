import { useEffect, useReducer } from 'react'
import { initialCatalogue } from '@shared/domain/catalogue'
import { catalogueReducer } from './catalogue-reducer'
import { fetchProducts } from './fetch-products'

export function useCatalogue() {
  const [{ status, products }, dispatch] = useReducer(catalogueReducer, initialCatalogue)

  useEffect(() => {
    if (status !== 'loading') return
    const controller = new AbortController()

    fetchProducts(controller.signal).then(
      (products) => dispatch({ type: 'catalogueLoaded', products }),
      () => {
        // An abort rejects too, but it is not a failure.
        if (!controller.signal.aborted) dispatch({ type: 'catalogueFailed' })
      },
    )

    return () => controller.abort()
  }, [status])

  return { status, products, retry: () => dispatch({ type: 'catalogueRequested' }) }
}
