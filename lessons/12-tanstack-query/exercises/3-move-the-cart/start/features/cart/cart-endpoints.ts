import { createApi, type BaseQueryFn } from '@reduxjs/toolkit/query/react'
import { oneMore, type CartItem } from '@shared/domain/cart'
import { announce } from '@shared/ui/messages'
import { request } from '../../store/request'

type Args = { method: string; path: string; body?: object }

const baseQuery: BaseQueryFn<Args, unknown, string> = ({ method, path, body }, { type }) =>
  request(method, path, { body }).then(
    (data) => ({ data }),
    ({ message }: Error) => {
      if (type === 'mutation') announce(message)
      return { error: message }
    },
  )

export const cartApi = createApi({
  baseQuery,
  tagTypes: ['Cart'],
  endpoints: (build) => ({
    getCart: build.query<CartItem[], void>({
      query: () => ({ method: 'GET', path: 'cart' }),
      transformResponse: (cart: { items: CartItem[] }) => cart.items,
      providesTags: ['Cart'],
    }),
    addProduct: build.mutation<unknown, number>({
      query: (productId) => ({ method: 'POST', path: 'cart/items', body: { productId } }),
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
        method: 'PATCH',
        path: `cart/items/${productId}`,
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
      query: (productId) => ({ method: 'DELETE', path: `cart/items/${productId}` }),
      invalidatesTags: ['Cart'],
    }),
    emptyCart: build.mutation<unknown, void>({
      query: () => ({ method: 'DELETE', path: 'cart' }),
      invalidatesTags: ['Cart'],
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
