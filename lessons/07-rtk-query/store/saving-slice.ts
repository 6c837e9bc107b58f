import { createSlice } from '@reduxjs/toolkit'

// A mutation hook forgets its request when its page goes. This count outlives the page.
export const savingSlice = createSlice({
  name: 'saving',
  initialState: 0,
  reducers: {
    writeStarted: (writes) => writes + 1,
    writeEnded: (writes) => writes - 1,
  },
  selectors: {
    selectSaving: (writes) => writes > 0,
  },
})

export const { writeStarted, writeEnded } = savingSlice.actions
export const { selectSaving } = savingSlice.selectors
