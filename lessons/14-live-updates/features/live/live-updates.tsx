'use client'

import { useRouter } from 'next/navigation'
import { useEffect, useEffectEvent, useRef, useState, useTransition } from 'react'
import { announceFailure, getMessage } from '@shared/ui/messages'
import { usePreview } from '../header/preview-provider'
import type { Summary } from '../header/read-summary'
import type { News } from './news'
import { shareStream } from './share-stream'
import { useReadyWhenHeard } from './use-ready-when-heard'
import { useSamePerson } from './use-same-person'

const SESSION_ENDED = 'Live updates have stopped: your session has expired, or you signed out.'
const APP_UPDATED = 'The app was updated. Copy any text that you typed, then reload to catch up.'

function offerReload(message: string) {
  // A write that was refused for the same cause has said more.
  if (!getMessage()?.reload) announceFailure({ message, reload: true })
}

/** Renders the page again whenever the stream's version is not the one on the screen. */
export function LiveUpdates({ shown }: { shown: Summary }) {
  const router = useRouter()
  const { saving } = usePreview()
  const [refreshing, startRefreshing] = useTransition()
  const [latest, setLatest] = useState<News>()
  const refresh = () => startRefreshing(() => router.refresh())
  useSamePerson(shown.viewer, refresh)
  useReadyWhenHeard(latest !== undefined)

  useEffect(() => {
    const leaving = new AbortController()
    shareStream((news) => news.owner === shown.owner && setLatest(news), leaving.signal)
    return () => leaving.abort()
  }, [shown.owner])

  const catchUp = useEffectEvent(({ version, build }: News) => {
    if (version === shown.version) return
    // In these three cases a refresh would replace the page, with all that was typed into it.
    if (version === null) return offerReload(SESSION_ENDED)
    if (build !== process.env.NEXT_PUBLIC_BUILD_STAMP) return offerReload(APP_UPDATED)
    if (!navigator.onLine) return

    refresh()
  })

  // The answer to a write or a refresh brings a version too, so news waits for it. A tab then does
  // not fetch its own change again.
  const read = useRef<News>(undefined)
  useEffect(() => {
    if (saving || refreshing || !latest || latest === read.current) return
    read.current = latest
    catchUp(latest)
  }, [saving, refreshing, latest])

  return null
}
