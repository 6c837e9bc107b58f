import { useEffect, useEffectEvent, useState } from 'react'
import type { FrameId, InspectorProps } from '../../session'
import { recordFrame } from './record'
import { loadTimeline, saveTimeline } from './saved-timeline'
import { createTab, type Recording, type Tab } from './tab'

const NOTHING: Recording = { holdings: {}, entries: [] }

/** Records one frame for as long as it is open. */
export function useRecording({ app, session, frames, scripts }: InspectorProps, id: FrameId) {
  const origin = frames.find((frame) => frame.id === id)?.origin
  const name = origin && `${app.key} ${id} ${origin}`
  const [latest, setLatest] = useState<{ name: string; recording: Recording; tab: Tab }>()
  const hasScripts = useEffectEvent(() => scripts)

  useEffect(() => {
    if (!name) return
    const tab: Tab = createTab(loadTimeline(name), (recording) =>
      setLatest({ name, recording, tab }),
    )
    const stop = recordFrame(session, id, tab, () => hasScripts())
    const save = () => saveTimeline(name, tab.read().entries)
    window.addEventListener('pagehide', save)
    return () => {
      window.removeEventListener('pagehide', save)
      stop()
      save()
    }
  }, [session, id, name])

  const current = latest?.name === name ? latest : undefined
  return {
    recording: current?.recording ?? NOTHING,
    clear: () => current?.tab.update({ entries: [] }),
  }
}
