import { useEffect, useState } from 'react'
import { useStore } from 'zustand'
import { readScene, writeScene, type Scene } from '../scene'
import { ControlBar } from './control-bar'
import { createControls, type Controls } from './create-controls'
import { createSession, type AppSession, type ShownApp } from './create-session'
import { Frames } from './frames'
import { HeldList } from './held-list'
import { InspectorSlot } from './inspector-slot'

type Props = { app: ShownApp; scene: Scene }

/** One app with its controls, as a lesson's page and an exercise's show it. */
export function AppPanel({ app, scene: firstScene }: Props) {
  const [session] = useState(() => createSession(app, firstScene))
  const [controls] = useState(() => createControls([session], firstScene))
  const scene = useStore(controls.store, (state) => state.scene)

  useEffect(() => session.start(), [session])
  useEffect(() => followSession(session, controls), [session, controls])
  useEffect(() => followAddress(session, controls), [session, controls])

  return (
    <div className="app-panel" data-wide={scene.inspect || scene.second ? '' : undefined}>
      <div className="app-stage">
        <Frames session={session} />
        {scene.hold && <HeldList session={session} />}
        {scene.inspect && <InspectorSlot session={session} scripts={scene.scripts} />}
      </div>
      <ControlBar controls={controls} label="Controls of the app" />
    </div>
  )
}

function followSession(session: AppSession, controls: Controls) {
  return session.store.subscribe(({ frames: [first], failNextWrite }) => {
    const firstPage = session.app.firstPage ?? '/'
    if (first) controls.notePath(first.path === firstPage ? undefined : first.path)
    controls.store.setState({ failNextWrite })
  })
}

/** The address follows the controls. After a link in the text has changed it, they follow it. */
function followAddress(session: AppSession, controls: Controls) {
  function readAddress() {
    const scene = readScene(new URLSearchParams(location.search))
    const here = session.store.getState().frames[0]?.path
    if (scene.path && scene.path !== here) void session.visit(scene.path)
    void controls.change({ ...scene, path: scene.path ?? controls.store.getState().scene.path })
  }

  const unsubscribe = controls.store.subscribe(({ scene }, before) => {
    if (scene === before.scene) return
    const url = new URL(location.href)
    url.search = writeScene(url.searchParams, scene).toString()
    history.replaceState(history.state, '', url)
  })
  window.addEventListener('scenechange', readAddress)
  return () => {
    unsubscribe()
    window.removeEventListener('scenechange', readAddress)
  }
}
