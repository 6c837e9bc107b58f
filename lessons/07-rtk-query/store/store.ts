import { configureStore } from '@reduxjs/toolkit'
import { undoInAnyOrder } from '../workarounds/out-of-order-undo'
import { api } from './api'
import { checks } from './checks'
import { rootReducer } from './root-reducer'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  return configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault(checks).prepend(undoInAnyOrder).concat(api.middleware),
  })
}
