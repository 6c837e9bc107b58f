'use client'

import { HydrationBoundary, type DehydratedState } from '@tanstack/react-query'
import { useMemo, type ReactNode } from 'react'

// The server stamps each entry with its own clock, and the browser measures its age with another.
// On a device that is an hour slow, the entry would count as fresh for an hour.

/** The browser's time less the server's. It is measured once, because Back brings old states again. */
let clockOffset: number | undefined

function onBrowserClock(state: DehydratedState): DehydratedState {
  if (typeof window === 'undefined') return state

  const queries = state.queries.map((query) => {
    clockOffset ??= Date.now() - query.dehydratedAt
    const dataUpdatedAt = query.state.dataUpdatedAt + clockOffset
    return { ...query, state: { ...query.state, dataUpdatedAt } }
  })
  return { ...state, queries }
}

/** `HydrationBoundary`, with each timestamp moved onto the browser's clock. */
export function Prefetched({ state, children }: { state: DehydratedState; children: ReactNode }) {
  const shifted = useMemo(() => onBrowserClock(state), [state])

  return <HydrationBoundary state={shifted}>{children}</HydrationBoundary>
}
