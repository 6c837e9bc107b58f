import { oneMore, type CartItem } from '@shared/domain/cart'
import { api } from '../../store/api'

const cartApi = api.enhanceEndpoints({ addTagTypes: ['Cart'] }).injectEndpoints({
  overrideExisting: true,
  endpoints: (build) => ({
    getCart: build.query<CartItem[], void>({
      query: () => 'cart',
      transformResponse: (cart: { items: CartItem[] }) => cart.items,
      providesTags: ['Cart'],
    }),
    addProduct: build.mutation<unknown, number>({
      query: (productId) => ({ url: 'cart/items', method: 'POST', body: { productId } }),
      invalidatesTags: ['Cart'],
      onQueryStarted(productId, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          cartApi.util.updateQueryData('getCart', undefined, (items) => {
            const item = items.find((item) => item.productId === productId)
            if (item) item.quantity = oneMore(item.quantity)
            else items.push({ productId, quantity: 1 })
          }),
        )
        queryFulfilled.catch(patch.undo)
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
        const patch = dispatch(
          cartApi.util.updateQueryData('getCart', undefined, (items) =>
            items.map((item) => (item.productId === changed.productId ? changed : item)),
          ),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    removeProduct: build.mutation<unknown, number>({
      query: (productId) => ({ url: `cart/items/${productId}`, method: 'DELETE' }),
      invalidatesTags: ['Cart'],
      onQueryStarted(productId, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          cartApi.util.updateQueryData('getCart', undefined, (items) =>
            items.filter((item) => item.productId !== productId),
          ),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    emptyCart: build.mutation<unknown, void>({
      query: () => ({ url: 'cart', method: 'DELETE' }),
      invalidatesTags: ['Cart'],
      onQueryStarted(_, { dispatch, queryFulfilled }) {
        const patch = dispatch(cartApi.util.updateQueryData('getCart', undefined, () => []))
        queryFulfilled.catch(patch.undo)
      },
    }),
  }),
})

export const {
  useGetCartQuery,
  useAddProductMutation,
  useSetQuantityMutation,
  useRemoveProductMutation,
  useEmptyCartMutation,
} = cartApi
