import { createStore } from 'zustand/vanilla'
import { originAt } from '../../dom/helpers'
import type { Conditions, Envelope, FrameMessage, ProxyMessage, SiteMessage } from '../protocol'
import type { Scene } from '../scene'
import { now, type ControlEvent, type FrameEvent, type FrameId, type Verdict } from '../../session'
import { createAttribution } from './attribution'
import { directLoader, type Load, type Loader } from './loader'
import { callProxy, connectToProxy, randomId, type ProxyLink } from './proxy-link'
import { relayOrigin } from './relay-origin'
import { followServer, type ServerStatus } from './server-status'
import {
  bringsPage,
  changeFrame,
  isHeldByProxy,
  isRedirect,
  reduce,
  type Held,
  type OpenFrame,
  type SessionState,
} from './session-state'

/** What the browser knows of an app. */
export type ShownApp = { key: string; name: string; firstPage?: string }

export type AppSession = ReturnType<typeof createSession>

const SECOND_LABELS = { tab: 'Second tab', device: 'Second device', browser: 'Second browser' }

/** Keeps an app's frames and its proxy in step with the scene. Nothing happens before `start`. */
export function createSession(
  app: ShownApp,
  firstScene: Scene,
  firstLoader: Loader = directLoader,
) {
  const store = createStore<SessionState>(() => ({ frames: [], held: [], failNextWrite: false }))
  const watcher = randomId()
  const listeners = new Set<(event: FrameEvent) => void>()
  const iframes = new Map<FrameId, HTMLIFrameElement>()
  const attribution = createAttribution(
    () => [...iframes].find(([, iframe]) => iframe === document.activeElement)?.[0],
  )
  /** Frames whose page may load although Offline is on. Only Reload and the app's own links fail. */
  const spared = new Set<FrameId>()

  let scene = firstScene
  let server: ReturnType<typeof followServer> | undefined
  let proxy: ProxyLink | undefined
  /** Where the first frame opens, also after its server has been restarted. */
  let path = scene.path ?? app.firstPage ?? '/'
  let opening: Load['reason'] = 'opened'
  let lastFocused: FrameId | undefined
  let arranging = Promise.resolve()
  let firstPage = Promise.resolve()
  let onFirstPage = () => {}

  const frames = () => store.getState().frames
  const frameWith = (id: FrameId) => frames().find((frame) => frame.id === id)
  const loaderOf = (id: FrameId) => (id === 'first' ? firstLoader : directLoader)
  const portOf = ({ origin }: OpenFrame) => Number(new URL(origin).port)

  function conditions(): Conditions {
    const { path: _path, second: _second, ...switches } = scene
    return { ...switches, failNextWrite: store.getState().failNextWrite }
  }

  function appWindow(id: FrameId) {
    const iframe = iframes.get(id)
    return iframe && loaderOf(id).appWindow(iframe)
  }

  function post(id: FrameId, message: SiteMessage) {
    const envelope: Envelope<SiteMessage> = { workbook: message, at: now() }
    // Until its first page arrives a frame has the site's origin, so the app's cannot be named here.
    appWindow(id)?.postMessage(envelope, '*')
  }

  function shareConditions() {
    for (const { id } of frames()) post(id, { type: 'conditions', conditions: conditions() })
    return proxy?.sync()
  }

  function emit(event: FrameEvent) {
    const before = store.getState()
    store.setState(reduce(before, event, scene.scripts))
    path = frameWith('first')?.path ?? path
    if (before.failNextWrite !== store.getState().failNextWrite) void shareConditions()
    if (event.frame === 'first' && bringsPage(event)) onFirstPage()
    for (const listener of listeners) listener(event)
  }

  const emitControl = (frame: FrameId, control: ControlEvent) =>
    emit({ type: 'control', control, frame, at: now() })

  function hearFrame({ source, origin, data }: MessageEvent<Envelope<FrameMessage> | null>) {
    const frame = frames().find((open) => open.origin === origin && appWindow(open.id) === source)
    if (!frame || !data?.workbook) return
    const { id } = frame

    if (data.workbook.type === 'focused') {
      if (lastFocused && lastFocused !== id) post(id, { type: 'shown' })
      return void (lastFocused = id)
    }
    if (data.workbook.type === 'page') {
      post(id, { type: 'conditions', conditions: conditions() })
      // The app's server may have been restarted between two polls, with a proxy that knows no page.
      void proxy?.sync()
    }
    emit({ ...data.workbook, frame: id, at: data.at })
  }

  function hearProxy(message: ProxyMessage) {
    const { event, at, port } = message
    const candidates = frames().flatMap((frame) => (portOf(frame) === port ? frame.id : []))
    const frame = attribution.frameOf(message, candidates)
    if (!frame) return

    const exchange = event.type === 'exchange' ? event.exchange : undefined
    const hasLoaded = exchange?.kind === 'page' && exchange.done && !isRedirect(exchange.status)
    if (hasLoaded && spared.delete(frame) && scene.offline) void proxy?.sync()
    emit({ ...event, frame, at })
  }

  async function load(id: FrameId, reason: Load['reason'], to?: string) {
    if (reason !== 'reloaded') spared.add(id)
    await proxy?.sync()

    const [frame, iframe] = [frameWith(id), iframes.get(id)]
    if (!frame || !iframe) return
    const target = to ?? frame.path
    attribution.expect(id, target)
    store.setState((state) => changeFrame(state, id, { path: target }))
    if (reason === 'reloaded') emitControl(id, { type: reason })
    const { origin } = frame
    await loaderOf(id).load({ iframe, origin, path: target, scripts: scene.scripts, reason })
  }

  function closeFrames(keep: (frame: OpenFrame) => boolean = () => false) {
    const kept = frames().filter(keep)
    const isKept = (id: FrameId) => kept.some((frame) => frame.id === id)
    for (const id of spared) if (!isKept(id)) spared.delete(id)
    store.setState(({ held }) => ({
      frames: kept,
      held: held.filter(({ frame }) => isKept(frame)),
    }))
  }

  /** Opens and closes frames until they are those that the scene asks for. */
  async function arrange() {
    const { status } = store.getState()
    if (status?.state !== 'ready') return
    const { second } = scene
    const open = (id: FrameId, label: string, origin: string): OpenFrame =>
      frames().find((frame) => frame.id === id && frame.label === label) ?? {
        ...{ id, label, origin, path },
        ...{ key: randomId(), loading: true, blocked: false },
      }

    const origin =
      frameWith('first')?.origin ?? (await firstLoader.origin?.()) ?? originAt(status.port)
    const other =
      second && second !== 'tab' ? await relayOrigin(`second-${second}`, app.key) : origin
    if (status !== store.getState().status) return

    const next = [open('first', 'First tab', origin)]
    if (second) next.push(open('second', SECOND_LABELS[second], other))
    closeFrames((frame) => next.includes(frame))
    store.setState({ frames: next })
  }

  /** One change to the frames at a time. */
  function inTurn(change: () => Promise<void>) {
    const done = arranging.then(change)
    arranging = done.catch(() => {})
    return done
  }

  function onStatus(status: ServerStatus) {
    // A page left in a frame would go on calling a server that has gone.
    closeFrames()
    proxy?.close()
    proxy = undefined
    store.setState({ status })
    if (status.state !== 'ready') return

    const watch = () => ({
      ports: frames().map(portOf),
      conditions: { ...conditions(), offline: scene.offline && spared.size === 0 },
    })
    proxy = connectToProxy({ origin: originAt(status.port), watcher, watch, onMessage: hearProxy })
    opening = 'opened'
    void inTurn(arrange)
  }

  function decide(held: Held, verdict: Verdict) {
    if (isHeldByProxy(held)) proxy?.decide(held.call, verdict)
    else post(held.frame, { type: 'verdict', call: held.call, verdict })
  }

  const reload = (id: FrameId) => load(id, 'reloaded')

  return {
    app,
    store,
    decide,
    reload,
    async visit(to: string): Promise<void> {
      path = to
      await Promise.all(frames().map(({ id }) => load(id, 'visited', to)))
    },
    startServer: () => void server?.start(),
    frameName: (id: FrameId) => `${watcher}:${id}`,

    /** Returns a function that stops it. */
    start(): () => void {
      const stopping = new AbortController()
      window.addEventListener('message', hearFrame, { signal: stopping.signal })
      server = followServer(app.key, onStatus, stopping.signal)
      return () => {
        stopping.abort()
        proxy?.close()
      }
    },

    /** Loads the app into a new iframe. Returns a function to call when the iframe is removed. */
    attach(id: FrameId, iframe: HTMLIFrameElement): () => void {
      iframes.set(id, iframe)
      if (id === 'first') {
        firstPage = new Promise((resolve) => (onFirstPage = resolve))
        void load(id, opening)
      } else {
        spared.add(id)
        // Two first visits at once would each be given a guest's cookie, and one would replace the other.
        void firstPage.then(() => (iframes.get(id) === iframe ? load(id, 'opened') : undefined))
      }
      return () => void (iframes.get(id) === iframe && iframes.delete(id))
    },

    async setScene(next: Scene): Promise<void> {
      const before = scene
      scene = next
      const shared = shareConditions()
      if (!next.hold) for (const held of store.getState().held) decide(held, 'released')
      if (next.offline !== before.offline) {
        emitControl('first', { type: next.offline ? 'offline' : 'online' })
      }

      // As a browser does, reload its notice once the network is back.
      const stale = frames().filter(
        ({ blocked }) => next.scripts !== before.scripts || (blocked && !next.offline),
      )
      if (next.second !== before.second) await inTurn(arrange)
      const kept = stale.filter(({ id, key }) => frameWith(id)?.key === key)
      await Promise.all([shared, ...kept.map(({ id }) => reload(id))])
    },

    async setFailNextWrite(failNextWrite: boolean): Promise<void> {
      store.setState({ failNextWrite })
      await shareConditions()
    },

    startOver: () =>
      inTurn(async () => {
        const origin = frameWith('first')?.origin
        if (!origin) return
        // Close the app first, or it could save its state again after the storage is cleared.
        closeFrames()
        const relays = ['second-device', 'second-browser'] as const
        const others = await Promise.all(relays.map((relay) => relayOrigin(relay, app.key)))
        for (const at of [origin, ...others]) {
          await callProxy(at, 'forget', { method: 'POST' })
        }
        emitControl('first', { type: 'started-over' })
        opening = 'started-over'
        // The address is one more place that can hold state.
        path = path.replace(/\?.*/, '')
        await arrange()
      }),

    subscribe(listener: (event: FrameEvent) => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    send: (frame: FrameId, data: unknown) => post(frame, { type: 'probe', data }),
    async ask(frame: FrameId, route: string): Promise<Response> {
      const origin = frameWith(frame)?.origin
      if (!origin) throw new Error(`The ${frame} frame of ${app.name} is not open.`)
      return callProxy(origin, `observer/${route}`)
    },
  }
}
