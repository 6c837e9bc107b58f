import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { initialCatalogue, type Product } from '@shared/domain/catalogue'

export const catalogueSlice = createSlice({
  name: 'catalogue',
  initialState: initialCatalogue,
  reducers: {
    catalogueLoaded(state, action: PayloadAction<Product[]>) {
      state.status = 'ready'
      state.products = action.payload
    },
    catalogueFailed(state) {
      state.status = 'failed'
    },
  },
  selectors: {
    selectCatalogue: (state) => state,
  },
})

export const { catalogueLoaded, catalogueFailed } = catalogueSlice.actions
export const { selectCatalogue } = catalogueSlice.selectors
