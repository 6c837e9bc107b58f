import { useEffect } from 'react'
import { useCatalogueStore } from '../../store/hooks'

export function useCatalogue() {
  const { status, products, load } = useCatalogueStore((state) => state)

  // There is no clean-up: the store outlives the page, so a late answer is still of use.
  useEffect(() => {
    load()
  }, [load])

  return {
    status: status === 'idle' ? 'loading' : status,
    products,
    retry: load,
  }
}
