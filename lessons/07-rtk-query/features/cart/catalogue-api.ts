import type { Product } from '@shared/domain/catalogue'
import { api } from '../../store/api'

export const { useGetProductsQuery } = api.injectEndpoints({
  overrideExisting: true,
  endpoints: (build) => ({
    getProducts: build.query<Product[], void>({ query: () => 'products' }),
  }),
})
