import { useEffect } from 'react'
import { initialCatalogue } from '@shared/domain/catalogue'
import { useHeldCatalogue } from './catalogue-provider'
import { fetchProducts } from './fetch-products'

export function useCatalogue() {
  const { catalogue, setCatalogue } = useHeldCatalogue()
  const { status, products } = catalogue

  useEffect(() => {
    if (status !== 'loading') return
    const controller = new AbortController()

    fetchProducts(controller.signal).then(
      (loaded) => setCatalogue({ status: 'ready', products: loaded }),
      () => {
        // An abort rejects too, but it is not a failure.
        if (!controller.signal.aborted) setCatalogue({ status: 'failed', products: [] })
      },
    )

    return () => controller.abort()
  }, [status, setCatalogue])

  return { status, products, retry: () => setCatalogue(initialCatalogue) }
}
