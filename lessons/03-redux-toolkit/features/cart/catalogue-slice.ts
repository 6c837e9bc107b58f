import { createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { initialCatalogue } from '@shared/domain/catalogue'
import { fetchProducts } from './fetch-products'

export const loadCatalogue = createAsyncThunk('catalogue/load', (_: void, { signal }) =>
  fetchProducts(signal),
)

export const catalogueSlice = createSlice({
  name: 'catalogue',
  initialState: initialCatalogue,
  reducers: {
    catalogueRequested(state) {
      state.status = 'loading'
    },
  },
  extraReducers: (builder) => {
    builder.addCase(loadCatalogue.fulfilled, (state, action) => {
      state.status = 'ready'
      state.products = action.payload
    })
    builder.addCase(loadCatalogue.rejected, (state, action) => {
      // An abort rejects too, but it is not a failure.
      if (!action.meta.aborted) state.status = 'failed'
    })
  },
  selectors: {
    selectCatalogue: (state) => state,
  },
})

export const { catalogueRequested } = catalogueSlice.actions
export const { selectCatalogue } = catalogueSlice.selectors
