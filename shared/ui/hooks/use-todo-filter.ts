import { useSearchParams } from 'next/navigation'
import { useSyncExternalStore } from 'react'
import { parseFilter } from '../../domain/todos'

const FILTER_CHOSEN = 'filterchosen'

function subscribe(onChange: () => void) {
  const events = ['popstate', FILTER_CHOSEN]
  events.forEach((event) => window.addEventListener(event, onChange))
  return () => events.forEach((event) => window.removeEventListener(event, onChange))
}

/**
 * Adds a step to the App Router's history, and shows it without waiting for the router. The router
 * takes the new address in by itself, unless `navigate` is given to do that.
 */
export function pushFilter(href: string, navigate?: (href: string) => void) {
  window.history.pushState(navigate ? window.history.state : null, '', href)
  navigate?.(href)
  window.dispatchEvent(new Event(FILTER_CHOSEN))
}

/** The filter lives in the address, where Back and a bookmark can reach it. */
export function useTodoFilter() {
  // The router's copy of the address waits for any Server Action that is on its way.
  const routed = useSearchParams()?.get('filter')
  const filter = useSyncExternalStore(
    subscribe,
    () => new URLSearchParams(window.location.search).get('filter'),
    () => routed,
  )
  return parseFilter(filter)
}
