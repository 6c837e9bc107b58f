import { useSearchParams } from 'next/navigation'
import { parseFilter } from '../../domain/todos'
import { notifyUrlChanged, useParamDespiteRouterLag } from './router-lag'

/**
 * Adds a step to the App Router's history, with no request. A page with Server Actions must pass
 * the router's `replace` as `navigate`: after a bare `pushState` and a refresh, its links stop working.
 */
export function pushFilter(href: string, navigate?: (href: string) => void) {
  window.history.pushState(null, '', href)
  navigate?.(href)
  notifyUrlChanged()
}

/** The filter lives in the URL, where Back and a bookmark can reach it. */
export function useTodoFilter() {
  const fromRouter = useSearchParams()?.get('filter')
  return parseFilter(useParamDespiteRouterLag('filter', fromRouter))
}
