import { parse, showPath } from '../values/decode'
import { toJson } from '../values/json'
import { detailOf, preview } from '../values/preview'
import { readEvents } from '../values/stream-events'
import type { Journal } from './journal'

function noteEvent(journal: Journal, path: string, type: string, data: string) {
  journal.note(() => {
    const value = toJson(parse(data))
    const label = `${type} ${data && preview(value)}`.trim()
    return [{ kind: 'stream', label, detail: `An event on ${path}\n${data && detailOf(value)}` }]
  })
}

/** Each `EventSource`. A browser tells only of the kinds of event that the app listens for. */
export function watchEventSources(journal: Journal) {
  window.EventSource = class extends window.EventSource {
    readonly #watched = new Set<string>()

    constructor(url: string | URL, options?: EventSourceInit) {
      super(url, options)
      for (const type of ['open', 'message', 'error']) this.#watch(type)
    }

    override addEventListener(type: string, listener: unknown, options?: unknown) {
      this.#watch(type)
      Reflect.apply(super.addEventListener, this, [type, listener, options])
    }

    #watch(type: string) {
      if (this.#watched.has(type)) return
      this.#watched.add(type)
      super.addEventListener(type, (event: Event) => {
        const path = showPath(this.url)
        if (event instanceof MessageEvent) return noteEvent(journal, path, type, event.data)
        const failed = type === 'error'
        const label = `${failed ? 'Lost' : 'Opened'} ${path}`
        journal.note(() => [{ kind: 'stream', label, failed }])
      })
    }
  }
}

/** A stream that the app reads with `fetch`. Returns the answer for the app to read. */
export function watchFetchedStream(journal: Journal, path: string, answer: Response): Response {
  const decoder = new TextDecoder()
  const read = readEvents((type, data) => noteEvent(journal, path, type, data))
  const tap = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      read(decoder.decode(chunk, { stream: true }))
      controller.enqueue(chunk)
    },
  })
  return new Response(answer.body?.pipeThrough(tap), answer)
}
