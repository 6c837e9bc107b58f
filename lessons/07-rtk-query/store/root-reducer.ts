import { combineReducers } from '@reduxjs/toolkit'
import { api } from './api'
import { savingSlice } from './saving-slice'

export const rootReducer = combineReducers({
  api: api.reducer,
  saving: savingSlice.reducer,
})

export type RootState = ReturnType<typeof rootReducer>
