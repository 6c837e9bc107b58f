import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

export type Draft = { name: string; email: string; street: string; city: string }

export const emptyDraft: Draft = { name: '', email: '', street: '', city: '' }

export const checkoutSlice = createSlice({
  name: 'checkout',
  initialState: emptyDraft,
  reducers: {
    draftChanged: (_state, action: PayloadAction<Draft>) => action.payload,
    orderPlaced: () => emptyDraft,
  },
  selectors: {
    selectDraft: (state) => state,
  },
})

export const { draftChanged, orderPlaced } = checkoutSlice.actions
export const { selectDraft } = checkoutSlice.selectors
