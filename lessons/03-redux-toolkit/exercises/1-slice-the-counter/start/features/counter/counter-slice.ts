import { createSlice } from '@reduxjs/toolkit'
import { initialCounter } from '@shared/domain/counter'

const initialState = { count: initialCounter.count }

export const counterSlice = createSlice({
  name: 'counter',
  initialState,
  reducers: {
    // TODO 1. Apply an operation. `nextCount` from '@shared/domain/counter' does the arithmetic.
    // TODO 2. Reset the count.
  },
  selectors: {
    selectCount: (state) => state.count,
  },
})

// TODO 2. Export the two actions, which are in `counterSlice.actions`.
export const { selectCount } = counterSlice.selectors
