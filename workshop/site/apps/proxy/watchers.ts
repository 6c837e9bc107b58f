import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  BROWSER_COOKIE,
  FRAME_HEADER,
  readFrameName,
  type ProxyEvent,
  type ProxyMessage,
  type Watch,
} from '../protocol'
import { now, type Verdict } from '../../session'

/** A page of the site that shows the app. */
export type Watcher = Watch & {
  browser?: string
  /** Closed while the page is out of view. Its messages then wait in `backlog`. */
  stream?: ServerResponse
  backlog: string[]
  /** The forms that are held, by call. The script in a framed page holds its own calls of `fetch`. */
  held: Map<string, (verdict: Verdict) => void>
}

/** A request that came from one of a watcher's frames. */
export type Watched = { id: number; watcher: Watcher; emit(event: ProxyEvent): void }

export type Watchers = ReturnType<typeof createWatchers>

const LIMITS = { watchers: 50, backlog: 500 }

export function createWatchers() {
  /** In order of use, oldest first. */
  const watchers = new Map<string, Watcher>()
  // Ids go on rising when the server is restarted under an open page.
  let lastId = Date.now()

  /** A page or a script does not say which frame wants it, so this goes by browser and port. */
  function watcherOfLoad(request: IncomingMessage, port: number): Watcher | undefined {
    const destination = request.headers['sec-fetch-dest'] ?? 'empty'
    if (destination === 'document' || destination === 'empty') return undefined

    const candidates = [...watchers.values()].filter(
      ({ browser, ports }) => browser === browserOf(request) && ports.includes(port),
    )
    const inView = candidates.findLast(({ stream }) => stream)
    return inView ?? (destination === 'iframe' ? candidates.at(-1) : undefined)
  }

  return {
    get: (id: string) => watchers.get(id),

    update(id: string, { ports, conditions }: Watch, request: IncomingMessage): void {
      const watcher = watchers.get(id) ?? { backlog: [], held: new Map() }
      watchers.delete(id)
      watchers.set(id, Object.assign(watcher, { ports, conditions, browser: browserOf(request) }))
      const [oldest] = watchers.keys()
      if (oldest && watchers.size > LIMITS.watchers) watchers.delete(oldest)
    },

    /** Undefined for a request from the app's own tab, a check, or anything else unframed. */
    watch(request: IncomingMessage): Watched | undefined {
      const port = Number(new URL(`http://${request.headers.host}`).port)
      const name = readFrameName(String(request.headers[FRAME_HEADER]))
      const watcher = name ? watchers.get(name.watcher) : watcherOfLoad(request, port)
      if (!watcher) return undefined

      const id = ++lastId
      const emit = (event: ProxyEvent) =>
        deliver(watcher, { event, at: now(), id, port, frame: name?.frame })
      return { id, watcher, emit }
    },
  }
}

export function streamTo(watcher: Watcher, response: ServerResponse): void {
  response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
  response.flushHeaders()
  for (const line of watcher.backlog.splice(0)) response.write(line)
  watcher.stream = response
  response.on('close', () => {
    if (watcher.stream === response) watcher.stream = undefined
  })
}

function deliver(watcher: Watcher, message: ProxyMessage) {
  const line = `data: ${JSON.stringify(message)}\n\n`
  if (watcher.stream) watcher.stream.write(line)
  else if (watcher.backlog.push(line) > LIMITS.backlog) watcher.backlog.shift()
}

function browserOf({ headers }: IncomingMessage): string | undefined {
  return headers.cookie?.split(/;\s*/).find((pair) => pair.startsWith(`${BROWSER_COOKIE}=`))
}
