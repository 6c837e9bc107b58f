import { configureStore } from '@reduxjs/toolkit'
import { useState, type ReactNode } from 'react'
import { Provider, useSelector } from 'react-redux'
import { cartApi } from '../features/cart/cart-endpoints'

const makeStore = () =>
  configureStore({
    reducer: { api: cartApi.reducer },
    middleware: (getDefault) => getDefault().concat(cartApi.middleware),
  })

type RootState = ReturnType<ReturnType<typeof makeStore>['getState']>

export function ReduxProvider({ children }: { children: ReactNode }) {
  const [store] = useState(makeStore)
  // The header's query may finish before the page hydrates, and it must still match its HTML.
  const [serverState] = useState(store.getState)

  return (
    <Provider store={store} serverState={serverState}>
      {children}
    </Provider>
  )
}

/** TanStack Query's `useIsMutating` knows nothing of RTK Query's writes. */
export const useIsReduxSaving = () =>
  useSelector(({ api }: RootState) =>
    Object.values(api.mutations).some((mutation) => mutation?.status === 'pending'),
  )
