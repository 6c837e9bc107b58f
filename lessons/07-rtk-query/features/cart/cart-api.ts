import { oneMore, type CartItem } from '@shared/domain/cart'
import { api } from '../../store/api'
import { optimistically } from '../../store/optimistically'

const reads = api.injectEndpoints({
  endpoints: (build) => ({
    getCart: build.query<CartItem[], void>({
      query: () => 'cart',
      transformResponse: (body: { data: { items: CartItem[] } }) => body.data.items,
      providesTags: ['Cart'],
    }),
  }),
})

const patch = (recipe: (items: CartItem[]) => CartItem[] | void) =>
  reads.util.updateQueryData('getCart', undefined, recipe)

const writes = api.injectEndpoints({
  endpoints: (build) => ({
    addProduct: build.mutation<unknown, number>({
      query: (productId) => ({ url: 'cart/items', method: 'POST', body: { productId } }),
      invalidatesTags: ['Cart'],
      onQueryStarted: (productId, lifecycle) =>
        optimistically(
          lifecycle,
          patch((items) => {
            const item = items.find((item) => item.productId === productId)
            if (item) item.quantity = oneMore(item.quantity)
            else items.push({ productId, quantity: 1 })
          }),
        ),
    }),
    setQuantity: build.mutation<unknown, CartItem>({
      query: ({ productId, ...body }) => ({
        url: `cart/items/${productId}`,
        method: 'PATCH',
        body,
      }),
      invalidatesTags: ['Cart'],
      onQueryStarted: (changed, lifecycle) =>
        optimistically(
          lifecycle,
          patch((items) =>
            items.map((item) => (item.productId === changed.productId ? changed : item)),
          ),
        ),
    }),
    removeProduct: build.mutation<unknown, number>({
      query: (productId) => ({ url: `cart/items/${productId}`, method: 'DELETE' }),
      invalidatesTags: ['Cart'],
      onQueryStarted: (productId, lifecycle) =>
        optimistically(
          lifecycle,
          patch((items) => items.filter((item) => item.productId !== productId)),
        ),
    }),
    emptyCart: build.mutation<unknown, void>({
      query: () => ({ url: 'cart', method: 'DELETE' }),
      invalidatesTags: ['Cart'],
      onQueryStarted: (_, lifecycle) =>
        optimistically(
          lifecycle,
          patch(() => []),
        ),
    }),
  }),
})

export const { useGetCartQuery } = reads
export const {
  useAddProductMutation,
  useSetQuantityMutation,
  useRemoveProductMutation,
  useEmptyCartMutation,
} = writes
