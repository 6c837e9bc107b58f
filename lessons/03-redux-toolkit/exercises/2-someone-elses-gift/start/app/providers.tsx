'use client'

import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { productAdded, selectCartUnits } from '../features/cart/cart-slice'
import { makeStore } from '../store/store'

const store = makeStore()

export function Providers({ giftId, children }: { giftId?: number; children: ReactNode }) {
  // Before the first render, so that the gift is in the server's HTML.
  useState(() => {
    if (giftId && selectCartUnits(store.getState()) === 0) store.dispatch(productAdded(giftId))
  })

  return <Provider store={store}>{children}</Provider>
}
