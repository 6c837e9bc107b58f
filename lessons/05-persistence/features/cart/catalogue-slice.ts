import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { initialCatalogue, type Product } from '@shared/domain/catalogue'
import { hydrated } from '../../store/hydrate'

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
  extraReducers: (builder) => {
    // The server owns this slice, so it takes the server's copy, if this page loaded one.
    builder.addCase(hydrated, (state, { payload: { catalogue } }) =>
      catalogue && catalogue.status !== 'loading' ? catalogue : state,
    )
  },
  selectors: {
    selectCatalogue: (state) => state,
  },
})

export const { catalogueLoaded, catalogueFailed } = catalogueSlice.actions
export const { selectCatalogue } = catalogueSlice.selectors
