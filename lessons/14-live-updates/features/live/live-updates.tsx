'use client'

import { useRouter } from 'next/navigation'
import { use, useEffect, useEffectEvent, useRef, useState, useTransition } from 'react'
import { SavingContext } from '../../hooks/saving'
import { useNoFallbackReload } from '../../workarounds/fallback-reload'
import { openStream } from './open-stream'
import { APP_UPDATED, offerReload, SESSION_ENDED, withdrawOffer } from './reload-offer'
import { useSignOutEveryTab } from './sign-out-every-tab'
import type { Snapshot, StreamEvent } from './stream-event'
import { useReadyWhenConnected } from './use-ready-when-connected'

const LONGEST_REFRESH_MS = 2000

/**
 * Renders the page again whenever the stream's version is not the one on the screen. Keep it inside
 * `ViewerProvider`, whose key discards the last person's event when someone signs in.
 */
export function LiveUpdates({ shown }: { shown: Snapshot }) {
  const router = useRouter()
  const saving = use(SavingContext)
  const [refreshing, startRefreshing] = useTransition()
  const [latest, setLatest] = useState<StreamEvent>()
  const handled = useRef<StreamEvent>(undefined)
  const refreshedAt = useRef(0)

  // A stream belongs to the cookie that opened it, so a new owner needs a new one.
  useEffect(() => {
    const leaving = new AbortController()
    openStream(setLatest, leaving.signal)
    return () => leaving.abort()
  }, [shown.owner])

  const catchUp = useEffectEvent(({ viewer, version, release }: StreamEvent) => {
    if (viewer === shown.viewer && version === shown.version) return withdrawOffer()
    // A refresh after the session's end, or from another release, would replace what was typed.
    if (shown.viewer && !viewer) return offerReload(SESSION_ENDED)
    if (release !== process.env.NEXT_PUBLIC_RELEASE) return offerReload(APP_UPDATED)

    refreshedAt.current = Date.now()
    startRefreshing(() => router.refresh())
  })

  // The response to a write or a refresh brings a version too, so an event waits for it. A tab then
  // does not fetch its own change again. A refresh that failed never ends, so that wait has a limit.
  useEffect(() => {
    if (saving || !latest || latest === handled.current) return
    if (refreshing && Date.now() - refreshedAt.current < LONGEST_REFRESH_MS) return
    handled.current = latest
    catchUp(latest)
  }, [saving, refreshing, latest])

  useEffect(withdrawOffer, [shown.viewer, shown.version])
  useNoFallbackReload(refreshing)
  useSignOutEveryTab(shown.viewer)
  useReadyWhenConnected(latest !== undefined)

  return null
}
