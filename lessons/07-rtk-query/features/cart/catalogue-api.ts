import type { Product } from '@shared/domain/catalogue'
import { api, unwrapData } from '../../store/api'

export const { useGetProductsQuery } = api.injectEndpoints({
  endpoints: (build) => ({
    getProducts: build.query<Product[], void>({
      query: () => 'products',
      transformResponse: unwrapData<Product[]>,
    }),
  }),
})
