import { configureStore } from '@reduxjs/toolkit'
import { createWrapper } from 'next-redux-wrapper'
import { persistStore } from 'redux-persist'
import { checks } from './checks'
import { followStorage } from './follow-storage'
import { batchHydrate } from './hydrate'
import { rootReducer } from './root-reducer'
import { saveOnLeave } from './save-on-leave'
import { syncTabs } from './sync-tabs'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  const store = configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault(checks).concat(batchHydrate, syncTabs),
  })

  if (typeof window !== 'undefined') {
    const persistor = persistStore(store)
    saveOnLeave(persistor)
    followStorage(store, persistor)
  }
  return store
}

export const wrapper = createWrapper(makeStore)

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
