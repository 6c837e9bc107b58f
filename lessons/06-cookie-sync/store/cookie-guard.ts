import { isAction, type Middleware } from '@reduxjs/toolkit'
import type { Context } from 'next-redux-wrapper'
import { announce } from '@shared/ui/messages'
import { cookieSlices } from './cookies'
import { hydrated } from './hydrate'
import { isChange } from './is-change'
import { cookieMissing } from './missing-cookie'

// The library trusts cookies: it throws on a damaged one, and never learns that a write was dropped.

function parseCookies(header: string) {
  return header.split(';').map((pair) => {
    const [name = '', ...value] = pair.split('=')
    return { name: name.trim(), value: value.join('=').trim(), pair }
  })
}

function encode(state: unknown) {
  return encodeURIComponent(JSON.stringify(state))
}

function isDamaged({ name, value }: { name: string; value: string }) {
  const slice = cookieSlices.find(({ cookieName }) => cookieName === name)
  try {
    return slice ? !slice.isValid(JSON.parse(decodeURIComponent(value))) : false
  } catch {
    return true
  }
}

/** On the server: takes damaged cookies out of the request before the library reads it. */
export function ignoreDamagedCookies(context: Context) {
  const headers = 'req' in context ? context.req?.headers : undefined
  if (!headers?.cookie) return

  const sound = parseCookies(headers.cookie).filter((cookie) => !isDamaged(cookie))
  headers.cookie = sound.map(({ pair }) => pair).join(';')
}

function deleteDamagedCookies() {
  for (const { name } of parseCookies(document.cookie).filter(isDamaged)) {
    document.cookie = `${name}=; Max-Age=0; Path=/`
    // HYDRATE is dispatched during a render, and React warns if that updates another component.
    queueMicrotask(() => announce('A stored cookie could not be read, so that part starts afresh.'))
  }
}

/** True if every slice that changed can be read back from its cookie. */
function wasStored(before: Record<string, unknown>, after: Record<string, unknown>) {
  const changed = cookieSlices.filter(({ subtree }) => before[subtree] !== after[subtree])

  return changed.every(({ subtree, cookieName, defaultState }) => {
    const cookie = parseCookies(document.cookie).find(({ name }) => name === cookieName)
    return (cookie?.value ?? encode(defaultState)) === encode(after[subtree])
  })
}

/** The slice that this tab's own action is about to change, if that slice has no cookie. */
function sliceWithoutCookie(action: unknown) {
  // redux-state-sync puts `$isSync` on the actions that it replays.
  if (!isAction(action) || '$isSync' in action) return undefined
  const slice = cookieSlices.find(({ subtree }) => action.type.startsWith(`${subtree}/`))
  const hasCookie = parseCookies(document.cookie).some(({ name }) => name === slice?.cookieName)
  return hasCookie ? undefined : slice?.subtree
}

/** In the browser: deletes damaged cookies before each read, and checks each write. */
export const cookieGuard: Middleware = (store) => {
  let refused = false

  return (next) => (action) => {
    if (typeof window === 'undefined') return next(action)
    if (hydrated.match(action)) deleteDamagedCookies()

    // After a refused write, a missing cookie does not mean that someone deleted it.
    const missing = !refused && sliceWithoutCookie(action)
    if (missing) next(cookieMissing(missing))

    const before = store.getState()
    const result = next(action)
    if (isChange(action) && !wasStored(before, store.getState())) {
      refused = true
      announce('This browser refused a cookie, so the app is not saving that change.')
    }
    return result
  }
}
