import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { api } from './counter-api'

const rootReducer = combineReducers({ [api.reducerPath]: api.reducer })

export const makeStore = () =>
  configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault().concat(api.middleware),
  })
