import { nextReduxCookieMiddleware } from 'next-redux-cookie-wrapper'
import { APP_ID } from '@shared/app-id'
import { isStoredCounter, isStoredModifier } from '@shared/domain/stored'
import { counterSlice } from '../features/counter/counter-slice'
import { modifierSlice } from '../features/counter/modifier-slice'

// A cookie holds 4 KB and travels with every request. These are small; the todos are not.
export const cookieSlices = [
  { slice: counterSlice, isValid: isStoredCounter },
  { slice: modifierSlice, isValid: isStoredModifier },
  // TODO 1. Add the cart's slice, checked by `isStoredCart`.
].map(({ slice, isValid }) => ({
  subtree: slice.name,
  cookieName: `${APP_ID}.${slice.name}`,
  defaultState: slice.getInitialState(),
  isValid,
}))

export const cookieMiddleware = nextReduxCookieMiddleware({
  subtrees: cookieSlices,
  // Plain JSON can be checked before the library reads it, and the fullest cart still fits.
  compress: false,
  // With the default, Strict, a visitor who follows a link from another site would send no cart.
  sameSite: 'lax',
  // Only the browser writes these cookies, and on plain HTTP it would refuse a Secure one.
  secure: typeof window !== 'undefined' && location.protocol === 'https:',
  maxAge: 365 * 24 * 60 * 60,
})
