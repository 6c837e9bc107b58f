'use client'

import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { productAdded } from '../features/cart/cart-slice'
import { makeStore } from '../store/store'

export function Providers({ giftId, children }: { giftId?: number; children: ReactNode }) {
  // Made once for each request on the server, and once for the whole visit in the browser.
  const [store] = useState(() => {
    const store = makeStore()
    if (giftId) store.dispatch(productAdded(giftId))
    return store
  })

  return <Provider store={store}>{children}</Provider>
}
