import { configureStore } from '@reduxjs/toolkit'
import { wrapMakeStore } from 'next-redux-cookie-wrapper'
import { createWrapper } from 'next-redux-wrapper'
import { persistStore } from 'redux-persist'
import { checks } from './checks'
import { cookieGuard, ignoreDamagedCookies } from './cookie-guard'
import { cookieMiddleware } from './cookies'
import { followStorage } from './follow-storage'
import { batchHydrate } from './hydrate'
import { withMissingCookies } from './missing-cookie'
import { rootReducer } from './root-reducer'
import { saveOnLeave } from './save-on-leave'
import { syncTabs } from './sync-tabs'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  const store = configureStore({
    reducer: withMissingCookies(rootReducer),
    middleware: (getDefault) =>
      getDefault(checks).prepend(cookieGuard, cookieMiddleware).concat(batchHydrate, syncTabs),
  })

  if (typeof window !== 'undefined') {
    const persistor = persistStore(store)
    saveOnLeave(persistor)
    followStorage(store, persistor)
  }
  return store
}

export const wrapper = createWrapper((context) => {
  ignoreDamagedCookies(context)
  return wrapMakeStore(makeStore)(context)
})

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
