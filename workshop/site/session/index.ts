/*
 * How the site watches an app. A proxy stands on the app's port, with Next.js behind it. It adds
 * a script to each page that the site frames, and passes everything else on untouched. The site's
 * page hears from that script by `postMessage`, and from the proxy by Server-Sent Events.
 */

export type FrameId = 'first' | 'second'

export type Frame = {
  id: FrameId
  /** `First tab`, `Second tab`, `Second device` or `Second browser`. */
  label: string
  /** Frames with one origin share their storage and cookies. */
  origin: string
}

/** One request through the proxy. It is reported when it starts and again when it ends, or for a stream when it opens. */
export type Exchange = {
  id: number
  /** `page` is a document, `data` a call of `fetch`, and `asset` a script, style or image. */
  kind: 'page' | 'data' | 'prefetch' | 'asset'
  method: string
  path: string
  /** Identifies a page's request or a call of `fetch`. A `ControlEvent` has the same one. */
  call?: string
  done: boolean
  status?: number
  /** Both bodies, as compressed on the wire. */
  bytes: number
  failedOnPurpose?: boolean
}

export type Verdict = 'released' | 'failed' | 'lost'

/** A request that a control has stopped. `after` names what the person last pressed or typed in. */
export type Call = { call: string; method: string; path: string; after?: string }

/** What a control did to a request, or to a write that never leaves the browser. */
export type ControlEvent =
  | ({ type: 'held' | Verdict | 'blocked' | 'cut' | 'cancelled' } & Call)
  /** Offline has kept a page from the app's service worker, which may have a copy. */
  | ({ type: 'left-to-worker' } & Call)
  | { type: 'write-failed'; place: 'the server' | 'local storage' | 'a cookie' }
  | { type: 'offline' | 'online' | 'reloaded' | 'started-over' }

/** `at` is `Date.now()`, read where the event happened. */
export type FrameEvent = { frame: FrameId; at: number } & (
  | { type: 'page'; path: string; exchange: number }
  | { type: 'address'; path: string }
  | { type: 'exchange'; exchange: Exchange }
  | { type: 'control'; control: ControlEvent }
  | { type: 'probe'; data: unknown }
)

/** One app on a page of the site. It lasts through reloads of the app and restarts of its server. */
export type Session = {
  /** Calls `listener` with every event from now on. Returns a function that stops it. */
  subscribe(listener: (event: FrameEvent) => void): () => void
  /** Sends `data` to the probe in a frame. It is dropped if the frame runs no scripts. */
  send(frame: FrameId, data: unknown): void
  /** Asks the app's `Observer`, with the cookies of that frame's browser. */
  ask(frame: FrameId, route: string): Promise<Response>
}

export type InspectorProps = {
  app: { key: string; name: string }
  session: Session
  /** Empty until the app's server is ready. */
  frames: Frame[]
  scripts: boolean
}

export const now = () => Date.now()
