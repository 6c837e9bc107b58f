import { useSyncExternalStore } from 'react'

// While a Server Action is pending, `useSearchParams` keeps its old value, so a filter would not
// change until the write was stored. `location` is up to date at once.

const URL_CHANGED = 'urlchanged'

function subscribe(onChange: () => void) {
  const events = ['popstate', URL_CHANGED]
  events.forEach((event) => window.addEventListener(event, onChange))
  return () => events.forEach((event) => window.removeEventListener(event, onChange))
}

/** Call this after `pushState`, which fires no event of its own. */
export function notifyUrlChanged() {
  window.dispatchEvent(new Event(URL_CHANGED))
}

/** A search parameter, read from `location`. The server and hydration use the router's value. */
export function useParamDespiteRouterLag(name: string, fromRouter: string | null | undefined) {
  return useSyncExternalStore(
    subscribe,
    () => new URLSearchParams(window.location.search).get(name),
    () => fromRouter,
  )
}
