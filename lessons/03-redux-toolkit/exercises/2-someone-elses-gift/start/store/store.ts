import { configureStore } from '@reduxjs/toolkit'
import { rootReducer } from './root-reducer'

export function makeStore() {
  return configureStore({
    reducer: rootReducer,
  })
}

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
