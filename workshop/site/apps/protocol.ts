// What the site's page, the proxy and the script in a framed page say to each other. See docs/site.md.
import type { Scene } from './scene'
import type { ControlEvent, Exchange, FrameId, Verdict } from '../session'

/** The proxy keeps this path for itself. */
export const OWN_PATH = '/__workbook/'

/** A frame's name, as `<watcher>:<frame>`. Sent with each `fetch` of a framed page. */
export const FRAME_HEADER = 'x-workbook-frame'
export const CALL_HEADER = 'x-workbook-call'
/** Asks the proxy to pass a request on, and to throw its answer away. */
export const LOSE_HEADER = 'x-workbook-lose-answer'
/** What a request is for. One that a service worker passes on has lost its `Sec-Fetch-Dest`. */
export const DESTINATION_HEADER = 'x-workbook-destination'
/** A service worker wants a page as the app sent it, because it may keep a copy. */
export const WORKER_HEADER = 'x-workbook-worker'
/** Answers a service worker in place of a page. Its `fetch` then fails. */
export const OFFLINE_HEADER = 'x-workbook-offline'

/** Tells one browser's requests for pages and scripts from another's. They carry no header of ours. */
export const BROWSER_COOKIE = 'workbook-browser'

export const FAILURE = 'The workbook failed this request on purpose.'

export type Conditions = Omit<Scene, 'path' | 'second'> & { failNextWrite: boolean }

/** What a page of the site tells the proxy. `ports` are those of its frames. */
export type Watch = { ports: number[]; conditions: Conditions }

/** What the proxy tells the script that it adds to a page. */
export type PageSettings = {
  site: string
  exchange: number
  secondBrowser: boolean
  conditions?: Conditions
}

/** From a framed page to the site's page. */
export type FrameMessage =
  | { type: 'page'; path: string; exchange: number }
  | { type: 'address'; path: string }
  | { type: 'control'; control: ControlEvent }
  | { type: 'probe'; data: unknown }
  | { type: 'focused' }

/** From the site's page to a framed page. */
export type SiteMessage =
  | { type: 'conditions'; conditions: Conditions }
  | { type: 'verdict'; call: string; verdict: Verdict }
  | { type: 'probe'; data: unknown }
  | { type: 'shown' }

/** Sets these messages apart from any that the app posts. */
export type Envelope<Message> = { workbook: Message; at: number }

export type ProxyEvent =
  { type: 'exchange'; exchange: Exchange } | { type: 'control'; control: ControlEvent }

/** From the proxy to the site's page. `id` is the exchange's. Only a `fetch` names its frame. */
export type ProxyMessage = {
  event: ProxyEvent
  at: number
  id: number
  port: number
  frame?: FrameId
}

export function readFrameName(name: string): { watcher: string; frame: FrameId } | undefined {
  const [watcher, frame] = name.split(':')
  return watcher && (frame === 'first' || frame === 'second') ? { watcher, frame } : undefined
}
