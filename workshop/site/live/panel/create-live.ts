import { createStore } from 'zustand/vanilla'
import { createControls } from '../../apps/panel/create-controls'
import { DEFAULT_SCENE } from '../../apps/scene'
import { pause } from '../../dom/helpers'
import { updatePage } from '../../dom/update-page'
import type { Command, Step } from '../protocol'
import { FIRST_PAGE, writeLiveSettings, type LiveSettings } from '../settings'
import { createPane, type Pane, type Side } from './create-pane'

export type Script = { live: Partial<LiveSettings>; script: Step[] }

/** Long enough to read the count between one step of an experiment and the next. */
const READING_TIME = 900

/** Joins the live view's two panes to each other, to the controls and to the address. */
export function createLive(sides: Side[], { linked, ...scene }: LiveSettings) {
  const link = createStore(() => ({ linked }))
  // A whole app's pages are not in a smallest version.
  const isMixed = sides.some(({ minimal }) => minimal !== sides[0]?.minimal)

  const panes: Pane[] = sides.map((side) =>
    createPane(side, isMixed && side.minimal ? { ...scene, path: undefined } : scene, (input) => {
      if (!link.getState().linked) return
      for (const pane of panes) if (pane.side !== side) void pane.send({ type: 'repeat', input })
    }),
  )
  const sessions = panes.map(({ session }) => session)
  const controls = createControls(sessions, scene)
  const both = (command: Command) => Promise.all(panes.map((pane) => pane.send(command)))
  const pathOf = (pane: Pane) => pane.session.store.getState().frames[0]?.path

  function followPanes() {
    const [path, other] = panes.map(pathOf)
    // A todo's id differs between the apps, so its page is not one that both can open.
    if (path && path === other) {
      controls.notePath(path === sides[0]?.app.firstPage ? undefined : path)
    }
  }

  function followFailures() {
    // Wait only for apps that store state. The others never write, so the switch would stay on.
    const isWaiting = ({ side, session }: Pane) =>
      side.stores && session.store.getState().failNextWrite
    if (!panes.some(isWaiting)) void controls.setFailNextWrite(false)
  }

  function writeAddress() {
    const settings = { ...controls.store.getState().scene, ...link.getState() }
    const params = writeLiveSettings(new URLSearchParams(location.search), settings)
    history.replaceState(null, '', `?${params}`)
    // The links above the panel carry the settings too.
    void updatePage()
  }

  function press(tag: string, name: string, ifShown = false) {
    const control = { tag, name, nth: 0 }
    return both({ type: 'repeat', input: { type: 'click', control }, ifShown })
  }

  async function perform(step: Step, path: string) {
    if (typeof step !== 'string') {
      return 'link' in step ? press('a', step.link) : press('button', step.ifShown, true)
    }
    if (step === 'reload') return controls.reload()
    if (step === 'open') return Promise.all(sessions.map((session) => session.visit(path)))
    if (step === 'second browser') return controls.change({ second: 'browser' })
    if (step === 'offline' || step === 'online') {
      return controls.change({ offline: step === 'offline' })
    }
    return press('button', step)
  }

  return {
    panes,
    controls,
    link,

    /** Returns a function that stops it. */
    start(): () => void {
      const stops = [
        link.subscribe(writeAddress),
        controls.store.subscribe((now, before) => now.scene !== before.scene && writeAddress()),
        ...panes.flatMap(({ session, start }) => [
          session.store.subscribe(followPanes),
          session.subscribe((event) => {
            if (event.type === 'control' && event.control.type === 'write-failed') followFailures()
          }),
          start(),
        ]),
      ]
      return () => stops.forEach((stop) => stop())
    },

    async play({ live, script }: Script): Promise<void> {
      const { inspect, path: current } = controls.store.getState().scene
      const path = live.path ?? FIRST_PAGE
      await controls.change({ ...DEFAULT_SCENE, ...live, inspect, path: current })
      await both({ type: 'settle' })
      const isElsewhere = panes.some((pane) => pathOf(pane) !== path)
      if (isElsewhere && script[0] !== 'open') await perform('open', path)

      for (const [index, step] of script.entries()) {
        await both({ type: 'settle' })
        // A second tab has no bridge to say when it is ready.
        if (index > 0 || live.second) await pause(READING_TIME)
        await perform(step, path)
      }
    },
  }
}
