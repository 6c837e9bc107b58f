import { useEffect, useState } from 'react'
import { initialCatalogue } from '@shared/domain/catalogue'
import { fetchProducts } from './fetch-products'

export function useCatalogue() {
  const [status, setStatus] = useState(initialCatalogue.status)
  const [products, setProducts] = useState(initialCatalogue.products)

  useEffect(() => {
    if (status !== 'loading') return
    const controller = new AbortController()

    fetchProducts(controller.signal).then(
      (loaded) => {
        setProducts(loaded)
        setStatus('ready')
      },
      () => {
        // An abort rejects too, but it is not a failure.
        if (!controller.signal.aborted) setStatus('failed')
      },
    )

    return () => controller.abort()
  }, [status])

  return { status, products, retry: () => setStatus('loading') }
}
