import { createSlice } from '@reduxjs/toolkit'
import { initialCounter } from '@shared/domain/counter'

const initialState = { value: initialCounter.modifier }

export const modifierSlice = createSlice({
  name: 'modifier',
  initialState,
  reducers: {
    // TODO 3. Set the modifier.
  },
  // TODO 4. Return to the initial state when the counter is reset.
  selectors: {
    selectModifier: (state) => state.value,
  },
})

// TODO 3. Export the action.
export const { selectModifier } = modifierSlice.selectors
