import { queryOptions } from '@tanstack/react-query'
import { withParams } from './search-params'

type ProductPage = { rows: { id: number; name: string }[]; pageCount: number }

export function productsQuery(params: { q: string; page: number }) {
  return queryOptions({
    queryKey: ['products', params],
    async queryFn(): Promise<ProductPage> {
      const response = await fetch(withParams('/api/products', params))
      if (!response.ok) throw new Error(`The server responded with ${response.status}.`)
      return response.json()
    },
  })
}
