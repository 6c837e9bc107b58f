import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

export const counterSlice = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: {
    added(state, action: PayloadAction<number>) {
      state.count += action.payload
    },
  },
})

export const { added } = counterSlice.actions
