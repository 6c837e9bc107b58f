import { configureStore } from '@reduxjs/toolkit'
import { api } from './todos-api'

export const makeStore = () =>
  configureStore({
    reducer: { [api.reducerPath]: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  })
