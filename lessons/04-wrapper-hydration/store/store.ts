import { configureStore } from '@reduxjs/toolkit'
import { createWrapper } from 'next-redux-wrapper'
import { checks } from './checks'
import { batchHydrate } from './hydrate'
import { rootReducer } from './root-reducer'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  return configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault(checks).concat(batchHydrate),
  })
}

export const wrapper = createWrapper(makeStore)

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
