import { queryOptions } from '@tanstack/react-query'
import type { Product } from '@shared/domain/catalogue'
import { isStoredCatalogue } from '@shared/domain/stored'
import { request } from '../../store/request'

export const productsQuery = queryOptions({
  queryKey: ['products'],
  queryFn: ({ signal }) => request<Product[]>('GET', 'products', { signal }),
  meta: { isValid: isStoredCatalogue },
})
