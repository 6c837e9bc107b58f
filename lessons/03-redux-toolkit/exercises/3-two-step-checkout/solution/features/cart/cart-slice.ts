import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { countUnits, oneMore, type CartItem } from '@shared/domain/cart'
import { orderPlaced } from '../checkout/checkout-slice'

const initialState: { items: CartItem[] } = { items: [] }

export const cartSlice = createSlice({
  name: 'cart',
  initialState,
  reducers: {
    productAdded(state, { payload: productId }: PayloadAction<number>) {
      // `state` is a draft. Immer turns these assignments into a new, immutable state.
      const item = state.items.find((item) => item.productId === productId)
      if (item) item.quantity = oneMore(item.quantity)
      else state.items.push({ productId, quantity: 1 })
    },
    quantityChanged(state, { payload }: PayloadAction<CartItem>) {
      const item = state.items.find((item) => item.productId === payload.productId)
      if (item) item.quantity = payload.quantity
    },
    productRemoved(state, { payload: productId }: PayloadAction<number>) {
      state.items = state.items.filter((item) => item.productId !== productId)
    },
    cartEmptied: () => initialState,
  },
  extraReducers: (builder) => {
    builder.addCase(orderPlaced, () => initialState)
  },
  selectors: {
    selectCartItems: (state) => state.items,
  },
})

export const { productAdded, quantityChanged, productRemoved, cartEmptied } = cartSlice.actions
export const { selectCartItems } = cartSlice.selectors
export const selectCartUnits = createSelector([selectCartItems], countUnits)
