import { configureStore } from '@reduxjs/toolkit'
import { rootReducer } from './root-reducer'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  return configureStore({
    reducer: rootReducer,
    // TODO 1. Add `saveAtOnce` and `syncTabs`. PERSIST and FLUSH carry functions, so tell the
    // serializable check to ignore them.
  })
}

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
