import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { initialCounter, nextCount, type Operation } from '@shared/domain/counter'
import { hydrated } from '../../store/hydrate'

const initialState = { count: initialCounter.count }

export const counterSlice = createSlice({
  name: 'counter',
  initialState,
  reducers: {
    operationApplied(state, action: PayloadAction<{ operation: Operation; modifier: number }>) {
      state.count = nextCount(state.count, action.payload.operation, action.payload.modifier)
    },
    counterReset: () => initialState,
  },
  extraReducers: (builder) => {
    builder.addCase(hydrated, (state, action) => action.payload.counter ?? state)
  },
  selectors: {
    selectCount: (state) => state.count,
  },
})

export const { operationApplied, counterReset } = counterSlice.actions
export const { selectCount } = counterSlice.selectors
