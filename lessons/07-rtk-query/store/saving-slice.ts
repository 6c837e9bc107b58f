import { createSlice } from '@reduxjs/toolkit'

// A mutation hook knows only its latest request. This counts every write that awaits its answer.
export const savingSlice = createSlice({
  name: 'saving',
  initialState: 0,
  reducers: {},
  extraReducers: (builder) => {
    builder.addCase('api/executeMutation/pending', (writes) => writes + 1)
    builder.addCase('api/executeMutation/fulfilled', (writes) => writes - 1)
    builder.addCase('api/executeMutation/rejected', (writes) => writes - 1)
  },
  selectors: {
    selectSaving: (writes) => writes > 0,
  },
})

export const { selectSaving } = savingSlice.selectors
