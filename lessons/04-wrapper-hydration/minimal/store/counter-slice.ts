import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { HYDRATE } from 'next-redux-wrapper'

const initialState = { count: 0, serverTime: '' }
const hydrated = createAction<{ counter: typeof initialState }>(HYDRATE)

export const counterSlice = createSlice({
  name: 'counter',
  initialState,
  reducers: {
    added(state, action: PayloadAction<number>) {
      state.count += action.payload
    },
    clockRead(state, action: PayloadAction<string>) {
      state.serverTime = action.payload
    },
  },
  extraReducers: (builder) => {
    builder.addCase(hydrated, (state, action) => ({ ...state, ...action.payload.counter }))
  },
})

export const { added, clockRead } = counterSlice.actions
