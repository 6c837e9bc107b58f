import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import { PERSIST, persistReducer, persistStore } from 'redux-persist'
import storage from 'redux-persist/lib/storage'
import { counterSlice } from './counter-slice'

const rootReducer = combineReducers({ counter: counterSlice.reducer })

export function makeStore() {
  const store = configureStore({
    reducer: persistReducer({ key: '05-persistence-minimal', storage }, rootReducer),
    // This action carries functions, of which Redux Toolkit would warn.
    middleware: (getDefault) => getDefault({ serializableCheck: { ignoredActions: [PERSIST] } }),
  })
  return { store, persistor: persistStore(store) }
}

type AppStore = ReturnType<typeof makeStore>['store']

export const useAppDispatch = useDispatch.withTypes<AppStore['dispatch']>()
export const useAppSelector = useSelector.withTypes<ReturnType<AppStore['getState']>>()
