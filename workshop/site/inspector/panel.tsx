import { useEffect, useState } from 'react'
import type { FrameId, InspectorProps } from '../session'
import { forgetTimelines } from './recording/saved-timeline'
import type { Recording } from './recording/tab'
import { useRecording } from './recording/use-recording'
import { TabView } from './views/tab-view'

const lastPress = ({ entries }: Recording) =>
  entries.findLast(({ kind }) => kind === 'press')?.at ?? 0

export function Inspector(props: InspectorProps) {
  const { app, session, frames } = props
  const tabs = { first: useRecording(props, 'first'), second: useRecording(props, 'second') }
  const [picked, setPicked] = useState(() => ({ id: 'first' as FrameId, at: Date.now() }))

  // Start over closes the frames first, so by then their timelines have been saved.
  useEffect(
    () =>
      session.subscribe((event) => {
        if (event.type === 'control' && event.control.type === 'started-over')
          forgetTimelines(`${app.key} `)
      }),
    [session, app.key],
  )

  // It shows the frame that was last used: pressed in, or picked here.
  const [shown, other] = frames
    .map((frame) => {
      const pickedAt = picked.id === frame.id ? picked.at : 0
      return { ...frame, usedAt: Math.max(pickedAt, lastPress(tabs[frame.id].recording)) }
    })
    .sort((a, b) => b.usedAt - a.usedAt)
  const { recording, clear } = tabs[shown?.id ?? 'first']
  const otherTab =
    other && other.origin === shown?.origin
      ? { label: other.label, screen: tabs[other.id].recording.holdings.screen }
      : undefined

  return (
    <section className="inspector" data-testid="inspector" aria-label={`Inspector of ${app.key}`}>
      {other && (
        <div className="inspector-tabs" role="group" aria-label="Which frame to inspect">
          {frames.map(({ id, label }) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === shown?.id}
              onClick={() => setPicked({ id, at: Date.now() })}
            >
              In the {label.toLowerCase()}
            </button>
          ))}
        </div>
      )}
      <TabView key={shown?.id} recording={recording} otherTab={otherTab} onClear={clear} />
    </section>
  )
}
