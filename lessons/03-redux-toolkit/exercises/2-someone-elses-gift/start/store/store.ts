import { configureStore } from '@reduxjs/toolkit'
import { checks } from './checks'
import { rootReducer } from './root-reducer'

export function makeStore() {
  return configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault(checks),
  })
}

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
