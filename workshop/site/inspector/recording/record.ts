import type { ControlEvent, Exchange, FrameEvent, FrameId, Session } from '../../session'
import type { Draft, Outline, PanelMessage, ProbeMessage } from '../protocol'
import { entryFor } from '../values/changes'
import { decodeAddress, showPath } from '../values/decode'
import { followServer } from './server-view'
import type { Tab } from './tab'
import { withEntries } from './timeline'

/** Rows and cookies can change with no event in this tab, so they are also read on a timer. */
const POLL_MS = 1000

/** A request that the app cancels is named in its answer. */
const CONTROLS: Record<string, string> = {
  held: 'Held',
  released: 'Released',
  failed: 'Failed',
  lost: 'Lost the answer to',
  blocked: 'Offline, so blocked',
  cut: 'Offline, so cut',
  'left-to-worker': 'Offline, so left to the service worker:',
}

function describeControl(control: ControlEvent): Draft[] {
  if ('call' in control && control.type in CONTROLS) {
    const label = `${CONTROLS[control.type]} ${control.method} ${showPath(control.path)}`
    return [{ kind: 'control', label }]
  }
  if (control.type === 'offline') return [{ kind: 'press', label: 'Went offline' }]
  return control.type === 'online' ? [{ kind: 'press', label: 'Came back online' }] : []
}

/** Joins what the probe, the proxy and the observer say of one frame. */
export function recordFrame(session: Session, frame: FrameId, tab: Tab, hasScripts: () => boolean) {
  let outline: Outline | undefined
  let loadVerb = 'Opened'
  /** A page's scripts can run before all of its HTML has come. */
  const pageBegan = { exchange: 0, at: 0 }

  const send = (message: PanelMessage) => session.send(frame, message)
  const server = followServer(tab, {
    ask: (route) => session.ask(frame, route),
    onOutline(next) {
      if (JSON.stringify(next) !== JSON.stringify(outline)) send({ type: 'start', outline: next })
      outline = next
    },
  })

  /** What a page kept in memory goes with it. */
  function forgetPage(at: number) {
    for (const place of ['component', 'store', 'cache'] as const) {
      const label = 'Emptied: it went with the old page'
      tab.add(
        at,
        entryFor(place, tab.hold(place, {})).map((entry) => ({ ...entry, label })),
      )
    }
    tab.hold('screen', {})
  }

  function onProbe(message: ProbeMessage) {
    if (message.type === 'hello') {
      forgetPage(message.at)
      if (outline) send({ type: 'start', outline })
      server.refresh()
    } else if (message.type === 'report') {
      const { holdings, entries } = tab.read()
      tab.update({
        holdings: { ...holdings, ...message.holdings },
        entries: withEntries(entries, message.entries),
      })
      if (message.entries.some(({ kind }) => kind === 'answer')) server.refresh()
    } else {
      const { at, name, value, refused } = message
      const cookies = new Map(Object.entries(tab.read().holdings.cookie ?? {}))
      if (value === undefined) cookies.delete(name)
      else cookies.set(name, value)
      server.noteCookieWrite(at)
      tab.add(at, entryFor('cookie', tab.hold('cookie', Object.fromEntries(cookies)), 'write'))
      const label = `${name} was not written`
      if (refused) tab.add(at, [{ kind: 'write', place: 'cookie', label, failed: true }])
    }
  }

  function onPageExchange({ id, method, path, done, status }: Exchange, at: number) {
    const call = `${method} ${showPath(path)}`
    const answers = tab.read().entries.findLast((one) => one.id.startsWith(`page-${id}-`))?.id
    if (!done) {
      const verb = method === 'GET' ? loadVerb : 'Posted a form to'
      loadVerb = 'Opened'
      return tab.add(at, [
        { kind: 'load', label: `${verb} ${showPath(path)}` },
        { kind: 'request', label: call, id: `page-${id}-${at}` },
      ])
    }
    const label = `${status ?? 'No answer'} to ${call}`
    const failed = !status || status >= 400
    const answeredAt = pageBegan.exchange === id ? Math.min(at, pageBegan.at - 0.1) : at
    tab.add(answeredAt, [{ kind: 'answer', label, answers, failed }])
    if (!hasScripts()) {
      forgetPage(answeredAt)
      tab.add(answeredAt, entryFor('address', tab.hold('address', decodeAddress(path))))
    }
    server.refresh()
  }

  function onControl(control: ControlEvent, at: number) {
    if (control.type === 'reloaded') loadVerb = 'Reloaded'
    if (control.type === 'left-to-worker') {
      tab.add(at, [{ kind: 'load', label: `${loadVerb} ${showPath(control.path)}` }])
      loadVerb = 'Opened'
    }
    // Within one millisecond, a request is held after it is made, and answered after a verdict.
    const follows = control.type === 'held'
    tab.add(follows ? at + 0.9 : at, describeControl(control))
  }

  function onEvent(event: FrameEvent) {
    if (event.frame !== frame) return
    if (event.type === 'probe') onProbe(event.data as ProbeMessage)
    if (event.type === 'control') onControl(event.control, event.at)
    if (event.type === 'page') Object.assign(pageBegan, { exchange: event.exchange, at: event.at })
    if (event.type === 'exchange' && event.exchange.kind === 'page') {
      onPageExchange(event.exchange, server.toBrowserTime(event.at))
    }
  }

  const unsubscribe = session.subscribe(onEvent)
  const timer = setInterval(() => document.hidden || server.refresh(), POLL_MS)
  server.refresh()

  return () => {
    clearInterval(timer)
    unsubscribe()
    server.stop()
    send({ type: 'stop' })
  }
}
