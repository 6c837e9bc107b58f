import { createAction, SHOULD_AUTOBATCH, type Middleware } from '@reduxjs/toolkit'
import { HYDRATE } from 'next-redux-wrapper'
import type { CatalogueState } from '@shared/domain/catalogue'

export type ServerSlices = {
  catalogue?: CatalogueState
}

export const hydrated = createAction<ServerSlices>(HYDRATE)

// The wrapper dispatches while React renders, and React warns if that updates the header.
// Marked like this, the state changes at once and subscribers are notified after the render.
export const batchHydrate: Middleware = () => (next) => (action) =>
  next(hydrated.match(action) ? { ...action, meta: { [SHOULD_AUTOBATCH]: true } } : action)
