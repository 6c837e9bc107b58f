import { oneMore, type CartItem } from '@shared/domain/cart'
import { api } from '../../store/api'
import { withSafeUndo } from '../../store/out-of-order-undo'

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
  withSafeUndo(reads.util.updateQueryData('getCart', undefined, recipe))

const writes = api.injectEndpoints({
  endpoints: (build) => ({
    addProduct: build.mutation<unknown, number>({
      query: (productId) => ({ url: 'cart/items', method: 'POST', body: { productId } }),
      invalidatesTags: ['Cart'],
      onQueryStarted(productId, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(
          patch((items) => {
            const item = items.find((item) => item.productId === productId)
            if (item) item.quantity = oneMore(item.quantity)
            else items.push({ productId, quantity: 1 })
          }),
        )
        queryFulfilled.catch(undo)
      },
    }),
    setQuantity: build.mutation<unknown, CartItem>({
      query: ({ productId, ...body }) => ({
        url: `cart/items/${productId}`,
        method: 'PATCH',
        body,
      }),
      invalidatesTags: ['Cart'],
      onQueryStarted(changed, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(
          patch((items) =>
            items.map((item) => (item.productId === changed.productId ? changed : item)),
          ),
        )
        queryFulfilled.catch(undo)
      },
    }),
    removeProduct: build.mutation<unknown, number>({
      query: (productId) => ({ url: `cart/items/${productId}`, method: 'DELETE' }),
      invalidatesTags: ['Cart'],
      onQueryStarted(productId, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(
          patch((items) => items.filter((item) => item.productId !== productId)),
        )
        queryFulfilled.catch(undo)
      },
    }),
    emptyCart: build.mutation<unknown, void>({
      query: () => ({ url: 'cart', method: 'DELETE' }),
      invalidatesTags: ['Cart'],
      onQueryStarted(_, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(patch(() => []))
        queryFulfilled.catch(undo)
      },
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
