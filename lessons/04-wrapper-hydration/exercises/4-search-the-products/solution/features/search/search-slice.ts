import { createAsyncThunk, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { initialCatalogue, type Product } from '@shared/domain/catalogue'

export const searchProducts = createAsyncThunk(
  'search/load',
  async (search: string, { signal }) => {
    const response = await fetch(`/api/products?${new URLSearchParams({ search })}`, { signal })
    if (!response.ok) throw new Error(`The search answered ${response.status}.`)

    const { data }: { data: Product[] } = await response.json()
    return data
  },
)

// The browser owns this slice, so it does not handle HYDRATE.
export const searchSlice = createSlice({
  name: 'search',
  initialState: { ...initialCatalogue, text: '' },
  reducers: {
    textChanged(state, action: PayloadAction<string>) {
      state.text = action.payload
      state.status = 'loading'
    },
  },
  extraReducers: (builder) => {
    builder.addCase(searchProducts.fulfilled, (state, action) => {
      state.status = 'ready'
      state.products = action.payload
    })
    builder.addCase(searchProducts.rejected, (state, action) => {
      // An abort rejects too, but it is not a failure.
      if (!action.meta.aborted) state.status = 'failed'
    })
  },
  selectors: {
    selectSearch: (state) => state,
  },
})

export const { textChanged } = searchSlice.actions
export const { selectSearch } = searchSlice.selectors
