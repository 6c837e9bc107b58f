import { useMemo } from 'react'
import { useStore } from 'zustand'
import { Inspector } from '../../inspector/panel'
import type { Frame } from '../../session'
import type { AppSession } from './create-session'

type Props = { session: AppSession; scripts: boolean }

/** Its box is in the server's HTML, so that nothing moves when the inspector appears in it. */
export function InspectorSlot({ session, scripts }: Props) {
  const started = useStore(session.store, (state) => state.status !== undefined)
  // As text, so that the inspector gets a new list only when a frame opens or closes.
  const listed = useStore(session.store, (state) =>
    JSON.stringify(state.frames.map(({ id, label, origin }) => ({ id, label, origin }))),
  )
  const frames = useMemo((): Frame[] => JSON.parse(listed), [listed])

  return (
    <div className="inspector-slot">
      {started && (
        <Inspector app={session.app} session={session} frames={frames} scripts={scripts} />
      )}
    </div>
  )
}
