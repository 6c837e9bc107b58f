'use client'

import { useEffect, useEffectEvent, useRef, useState, useTransition } from 'react'
import { announceFailure, clearMessage, getMessage } from '@shared/ui/messages'
import { OUT_OF_DATE, useNoFallbackReload } from '../../workarounds/fallback-reload'
import { usePreview } from '../header/preview-provider'
import type { Summary } from '../header/read-summary'
import type { News } from './news'
import { openStream } from './open-stream'
import { useReadyWhenHeard } from './use-ready-when-heard'
import { useSamePerson } from './use-same-person'

const SESSION_ENDED = 'Live updates have stopped: your session has expired, or you signed out.'
const APP_UPDATED = 'The app was updated. Copy any text that you typed, then reload to catch up.'
const LONGEST_REFRESH_MS = 2000

function offerReload(message: string) {
  // A write that was refused for the same cause has said more.
  if (!getMessage()?.reload) announceFailure({ message, reload: true })
}

function withdrawOffer() {
  if ([SESSION_ENDED, OUT_OF_DATE].includes(getMessage()?.text ?? '')) clearMessage()
}

/** Renders the page again whenever the stream's version is not the one on the screen. */
export function LiveUpdates({ shown }: { shown: Summary }) {
  const { saving } = usePreview()
  const [refreshing, startRefreshing] = useTransition()
  const [latest, setLatest] = useState<News>()
  const refreshedAt = useRef(0)

  function refresh() {
    refreshedAt.current = Date.now()
    startRefreshing(() => location.reload())
  }

  useSamePerson(shown.viewer, refresh)
  useReadyWhenHeard(latest !== undefined)
  useNoFallbackReload(refreshing)
  useEffect(withdrawOffer, [shown.version])

  useEffect(() => {
    const leaving = new AbortController()
    openStream(setLatest, leaving.signal)
    return () => leaving.abort()
  }, [shown.owner])

  const catchUp = useEffectEvent(({ viewer, version, build }: News) => {
    // A refresh after the session's end, or from another release, would replace what was typed.
    if (shown.viewer && !viewer) return offerReload(SESSION_ENDED)
    if (viewer === shown.viewer && version === shown.version) return withdrawOffer()
    if (build !== process.env.NEXT_PUBLIC_RELEASE) return offerReload(APP_UPDATED)

    refresh()
  })

  // The answer to a write or a refresh brings a version too, so news waits for it. A tab then does
  // not fetch its own change again. A refresh that failed never ends, so that wait has a limit.
  const read = useRef<News>(undefined)
  useEffect(() => {
    if (saving || !latest || latest === read.current) return
    if (refreshing && Date.now() - refreshedAt.current < LONGEST_REFRESH_MS) return
    read.current = latest
    catchUp(latest)
  }, [saving, refreshing, latest])

  return null
}
