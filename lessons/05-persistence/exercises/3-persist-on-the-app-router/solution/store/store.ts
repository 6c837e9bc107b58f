import { configureStore } from '@reduxjs/toolkit'
import { FLUSH, PERSIST } from 'redux-persist'
import { rootReducer } from './root-reducer'
import { saveAtOnce } from './save-at-once'
import { syncTabs } from './sync-tabs'

// These two actions of redux-persist carry functions.
const serializableCheck = { ignoredActions: [PERSIST, FLUSH] }

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStore() {
  return configureStore({
    reducer: rootReducer,
    middleware: (getDefault) => getDefault({ serializableCheck }).concat(saveAtOnce, syncTabs),
  })
}

export type AppDispatch = ReturnType<typeof makeStore>['dispatch']
