import { configureStore } from '@reduxjs/toolkit'
import { checks } from './checks'
import { rootReducer } from './root-reducer'
import { syncTabs } from './sync-tabs'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  return configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault(checks).concat(syncTabs),
  })
}

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
