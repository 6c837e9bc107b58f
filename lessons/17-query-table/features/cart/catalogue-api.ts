import { queryOptions } from '@tanstack/react-query'
import type { Product } from '@shared/domain/catalogue'
import { request } from '../../store/request'

export const productsQuery = queryOptions({
  queryKey: ['products'],
  queryFn: ({ signal }) => request<Product[]>('GET', 'products', { signal }),
})
