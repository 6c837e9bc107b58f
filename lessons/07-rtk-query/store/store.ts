import { configureStore } from '@reduxjs/toolkit'
import { announceFailures } from './announce-failures'
import { api } from './api'
import { checks } from './checks'
import { rootReducer } from './root-reducer'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  return configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault(checks).concat(api.middleware, announceFailures),
  })
}
