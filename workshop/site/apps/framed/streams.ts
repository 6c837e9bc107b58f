import type { Call } from '../../session'
import type { Link } from './link'

/** Offline cuts an `EventSource` as a lost network does: it reports an error, and later reconnects. */
export function interceptEventSource(link: Link, isOffline: () => boolean): void {
  const Real = window.EventSource

  /** A real one cannot be opened again, so this one makes a new real one for each connection. */
  class Reconnecting extends EventTarget {
    readonly url: string
    readonly withCredentials: boolean
    onopen: EventListener | null = null
    onmessage: EventListener | null = null
    onerror: EventListener | null = null

    #connection?: EventSource
    readonly #closing = new AbortController()
    readonly #types = new Set<string>()

    constructor(url: string | URL, { withCredentials = false }: EventSourceInit = {}) {
      super()
      this.url = new URL(url, document.baseURI).href
      this.withCredentials = withCredentials
      for (const type of ['open', 'message', 'error'] as const) {
        this.#types.add(type)
        super.addEventListener(type, (event) => this[`on${type}`]?.call(this, event))
      }
      for (const type of ['online', 'offline']) {
        window.addEventListener(type, () => this.#followNetwork(), this.#closing)
      }
      // The caller has yet to add its listeners.
      if (isOffline()) setTimeout(() => this.#fail('blocked'))
      else this.#followNetwork()
    }

    get readyState(): number {
      if (this.#closing.signal.aborted) return Real.CLOSED
      return this.#connection?.readyState ?? Real.CONNECTING
    }

    close() {
      this.#closing.abort()
      this.#connection?.close()
    }

    override addEventListener(...args: Parameters<EventTarget['addEventListener']>) {
      const [type] = args
      this.#types.add(type)
      this.#connection?.addEventListener(type, this.#passOn)
      super.addEventListener(...args)
    }

    readonly #passOn = (event: Event) => {
      const { type, data, origin, lastEventId } = event as MessageEvent<string>
      const isMessage = event instanceof MessageEvent
      this.dispatchEvent(
        isMessage ? new MessageEvent(type, { data, origin, lastEventId }) : new Event(type),
      )
    }

    #followNetwork() {
      if (this.readyState === Real.CLOSED) return
      if (!isOffline()) {
        this.#connection ??= new Real(this.url, { withCredentials: this.withCredentials })
        for (const type of this.#types) this.#connection.addEventListener(type, this.#passOn)
      } else if (this.#connection) {
        this.#connection.close()
        this.#connection = undefined
        this.#fail('cut')
      }
    }

    #fail(type: 'blocked' | 'cut') {
      if (this.#connection || this.readyState === Real.CLOSED) return
      const { pathname, search } = new URL(this.url)
      const call = { call: 'stream', method: 'GET', path: pathname + search }
      link.post({ type: 'control', control: { ...call, type } })
      this.dispatchEvent(new Event('error'))
    }
  }

  const states = { CONNECTING: Real.CONNECTING, OPEN: Real.OPEN, CLOSED: Real.CLOSED }
  Object.assign(Reconnecting.prototype, states)
  Object.assign(window, { EventSource: Object.assign(Reconnecting, states) })
}

/** The same for a stream that the app reads with `fetch`. The app must open it again itself. */
export function cutWhenOffline(answer: Response, call: Call, link: Link): Response {
  const cutting = new AbortController()
  const ended = new AbortController()
  function cut() {
    link.post({ type: 'control', control: { ...call, type: 'cut' } })
    cutting.abort(new TypeError('network error'))
  }
  window.addEventListener('offline', cut, ended)

  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>()
  answer.body
    ?.pipeTo(writable, cutting)
    // The app meets the same error when it reads.
    .catch(() => {})
    .finally(() => ended.abort())
  return new Response(answer.body && readable, answer)
}
