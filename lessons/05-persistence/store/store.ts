import { configureStore } from '@reduxjs/toolkit'
import { createWrapper } from 'next-redux-wrapper'
import { FLUSH, PERSIST, persistStore } from 'redux-persist'
import { batchHydrate } from './hydrate'
import { rootReducer } from './root-reducer'
import { saveAtOnce } from './save-at-once'
import { syncTabs } from './sync-tabs'

// These two actions of redux-persist carry functions.
const serializableCheck = { ignoredActions: [PERSIST, FLUSH] }

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  const store = configureStore({
    reducer: rootReducer,
    middleware: (getDefault) =>
      getDefault({ serializableCheck }).concat(batchHydrate, saveAtOnce, syncTabs),
  })

  if (typeof window !== 'undefined') persistStore(store)
  return store
}

export const wrapper = createWrapper(makeStore)

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
