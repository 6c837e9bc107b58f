import { configureStore } from '@reduxjs/toolkit'
import { checks } from './checks'
import { rootReducer } from './root-reducer'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  return configureStore({
    reducer: rootReducer,
    // TODO 1. Add `syncTabs` to the middleware.
    middleware: (getDefault) => getDefault(checks),
  })
}

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
