import { createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import type { Product } from '@shared/domain/catalogue'
import { fetchProducts } from './fetch-products'

type Catalogue = { status: 'idle' | 'loading' | 'ready' | 'failed'; products: Product[] }

const initialState: Catalogue = { status: 'idle', products: [] }

export const loadCatalogue = createAsyncThunk<Product[], void, { state: { catalogue: Catalogue } }>(
  'catalogue/load',
  (_, { signal }) => fetchProducts(signal),
  {
    // Any component may dispatch this at any time. It runs only if the products are still needed.
    condition(_, { getState }) {
      const { status } = getState().catalogue
      return status === 'idle' || status === 'failed'
    },
  },
)

export const catalogueSlice = createSlice({
  name: 'catalogue',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder.addCase(loadCatalogue.pending, (state) => {
      state.status = 'loading'
    })
    builder.addCase(loadCatalogue.fulfilled, (state, action) => {
      state.status = 'ready'
      state.products = action.payload
    })
    builder.addCase(loadCatalogue.rejected, (state) => {
      state.status = 'failed'
    })
  },
  selectors: {
    selectCatalogue: (state) => state,
  },
})

export const { selectCatalogue } = catalogueSlice.selectors
