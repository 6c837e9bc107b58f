import { createAction, SHOULD_AUTOBATCH, type Middleware } from '@reduxjs/toolkit'
import { HYDRATE } from 'next-redux-wrapper'
import type { CatalogueState } from '@shared/domain/catalogue'

// The payload is the server's whole store, with an empty list of todos. Only the slices named here
// may read it: merging all of it would wipe the browser's state on every navigation.
export type ServerSlices = {
  catalogue?: CatalogueState
  // In the browser the cookie middleware replaces these with what the cookies hold now, so the
  // empty cart of a static page never arrives.
  counter?: { count: number }
  modifier?: { value: number }
  // TODO 2. Add the cart.
}

export const hydrated = createAction<ServerSlices>(HYDRATE)

// The wrapper dispatches while React renders, and React warns if that updates the header.
// Marked like this, the state changes at once and subscribers are notified after the render.
export const batchHydrate: Middleware = () => (next) => (action) =>
  next(hydrated.match(action) ? { ...action, meta: { [SHOULD_AUTOBATCH]: true } } : action)
