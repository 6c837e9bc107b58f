import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { initialCounter } from '@shared/domain/counter'
import { counterReset } from './counter-slice'

const initialState = { value: initialCounter.modifier }

export const modifierSlice = createSlice({
  name: 'modifier',
  initialState,
  reducers: {
    modifierChanged(state, action: PayloadAction<number>) {
      state.value = action.payload
    },
  },
  extraReducers: (builder) => {
    // Every slice hears every action, so one event can change two of them.
    builder.addCase(counterReset, () => initialState)
  },
  selectors: {
    selectModifier: (state) => state.value,
  },
})

export const { modifierChanged } = modifierSlice.actions
export const { selectModifier } = modifierSlice.selectors
