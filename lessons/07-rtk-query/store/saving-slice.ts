import { createSlice, prepareAutoBatched } from '@reduxjs/toolkit'

// A mutation hook knows only its latest request. This counts every write that awaits its response.
export const savingSlice = createSlice({
  name: 'saving',
  initialState: 0,
  reducers: {
    writeStarted: (writes) => writes + 1,
    // Batched like RTK Query's own actions, so "Saving…" ends in the same render as a rollback.
    writeSettled: { prepare: prepareAutoBatched<void>(), reducer: (writes) => writes - 1 },
  },
  selectors: {
    selectSaving: (writes) => writes > 0,
  },
})

export const { writeStarted, writeSettled } = savingSlice.actions
export const { selectSaving } = savingSlice.selectors
