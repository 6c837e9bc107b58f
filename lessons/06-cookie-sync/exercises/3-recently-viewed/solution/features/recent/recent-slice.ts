import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { hydrated } from '../../store/hydrate'
import { selectCatalogue } from '../cart/catalogue-slice'

// The limit is what keeps the cookie small.
const MAX_RECENT = 3

const initialState: { ids: number[] } = { ids: [] }

export const recentSlice = createSlice({
  name: 'recent',
  initialState,
  reducers: {
    productViewed(state, { payload: id }: PayloadAction<number>) {
      state.ids = [id, ...state.ids.filter((other) => other !== id)].slice(0, MAX_RECENT)
    },
  },
  extraReducers: (builder) => {
    builder.addCase(hydrated, (state, action) => action.payload.recent ?? state)
  },
  selectors: {
    selectRecentIds: (state) => state.ids,
  },
})

export const { productViewed } = recentSlice.actions

export const selectRecentProducts = createSelector(
  [recentSlice.selectors.selectRecentIds, selectCatalogue],
  (ids, { products }) => ids.flatMap((id) => products.filter((product) => product.id === id)),
)

export function isStoredRecent(value: unknown) {
  const ids = typeof value === 'object' && value !== null && 'ids' in value ? value.ids : null
  return (
    Array.isArray(ids) &&
    ids.length <= MAX_RECENT &&
    ids.every(Number.isInteger) &&
    new Set(ids).size === ids.length
  )
}
