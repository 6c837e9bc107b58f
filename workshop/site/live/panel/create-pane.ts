import { createStore } from 'zustand/vanilla'
import { createSession, type ShownApp } from '../../apps/panel/create-session'
import type { Load } from '../../apps/panel/loader'
import { relayOrigin } from '../../apps/panel/relay-origin'
import { OWN_PATH } from '../../apps/protocol'
import type { Scene } from '../../apps/scene'
import type { ControlEvent, FrameEvent } from '../../session'
import type { BridgeMessage, Command, Input, Notice, Report } from '../protocol'

export type Side = {
  app: ShownApp
  id: string
  title: string
  href: string
  minimal: boolean
  /** Whether it keeps its state anywhere. If not, it has no write to fail. */
  stores: boolean
}

export type Pane = ReturnType<typeof createPane>

/** These let an app go on with the last action, which may have been waiting for a long time. */
const RESUMING: ControlEvent['type'][] = ['online', 'released', 'failed', 'lost']

/** One of the live view's apps: a session whose first frame holds the bridge. */
export function createPane(side: Side, scene: Scene, onInput: (input: Input) => void) {
  const store = createStore<{ report?: Report }>(() => ({}))
  let bridge: { window: Window | null; origin: string; connected: boolean } | undefined
  let onConnected = () => {}
  let onDone = () => {}
  let onFirstPage = () => {}
  let queue = new Promise<void>((resolve) => (onFirstPage = resolve))

  function notify(message: Command | Notice) {
    if (bridge?.connected) bridge.window?.postMessage(message, bridge.origin)
  }

  function post(command: Command): Promise<void> {
    return new Promise((resolve) => {
      if (!bridge?.connected) return resolve()
      onDone = resolve
      notify(command)
    })
  }

  /** Resolves when the bridge has carried the command out. Commands keep their order. */
  const send = (command: Command) => (queue = queue.then(() => post(command)))

  async function load({ iframe, origin, path, scripts, reason }: Load) {
    const command: Command = { type: 'load', path, scripts, reason }
    if (iframe.src) {
      notify({ type: 'hurry' })
      return send(command)
    }

    bridge = { window: iframe.contentWindow, origin, connected: false }
    await new Promise<void>((resolve) => {
      onConnected = resolve
      iframe.src = origin + OWN_PATH
    })
    await post(command)
    onFirstPage()
  }

  const session = createSession(side.app, scene, {
    origin: () => relayOrigin('live', side.app.key),
    load,
    appWindow: ({ contentWindow }) => (contentWindow?.length ? contentWindow[0] : undefined),
  })

  function hearBridge({ source, origin, data }: MessageEvent<BridgeMessage>) {
    if (source !== bridge?.window || origin !== bridge.origin) return
    if (data.type === 'connected') {
      bridge.connected = true
      onConnected()
    }
    if (data.type === 'done') onDone()
    if (data.type === 'input') onInput(data.input)
    if (data.type === 'report') store.setState({ report: data.report })
  }

  function tellBridge(event: FrameEvent) {
    if (event.frame !== 'first') return
    if (event.type === 'exchange') notify({ type: 'exchange', exchange: event.exchange })
    if (event.type !== 'control') return
    if (RESUMING.includes(event.control.type)) notify({ type: 'resume' })
    if (event.control.type === 'write-failed') {
      notify({ type: 'note', note: `Its write to ${event.control.place} failed, as you asked.` })
    }
  }

  /** Returns a function that stops it. */
  function start(): () => void {
    window.addEventListener('message', hearBridge)
    const stops = [
      () => window.removeEventListener('message', hearBridge),
      session.subscribe(tellBridge),
      session.store.subscribe(({ frames }) => {
        if (frames.length > 0) return
        // The bridge has gone with its frame, so resolve any command that is still waiting.
        bridge = undefined
        onDone()
      }),
      session.start(),
    ]
    return () => stops.forEach((stop) => stop())
  }

  return { side, session, store, send, start }
}
