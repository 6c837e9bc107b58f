import { BROWSER_COOKIE, OWN_PATH, type ProxyMessage, type Watch } from '../protocol'
import type { Verdict } from '../../session'

export type ProxyLink = ReturnType<typeof connectToProxy>

export const randomId = () => Math.random().toString(36).slice(2)

/** Calls the proxy at `origin`, with the cookies that the app there would get. */
export function callProxy(origin: string, route: string, init?: RequestInit): Promise<Response> {
  return fetch(origin + OWN_PATH + route, { credentials: 'include', cache: 'no-store', ...init })
}

type Options = {
  origin: string
  watcher: string
  watch(): Watch
  onMessage(message: ProxyMessage): void
}

/** The page's line to an app's proxy. */
export function connectToProxy({ origin, watcher, watch, onMessage }: Options) {
  const closing = new AbortController()
  let stream: EventSource | undefined
  let syncing = Promise.resolve()

  // A failure means that the app's server has stopped, which its status will soon show.
  const post = (route: string, body: unknown) =>
    callProxy(origin, `${route}/${watcher}`, {
      method: 'POST',
      body: JSON.stringify(body),
    }).catch(() => undefined)

  async function sendWatch() {
    if (closing.signal.aborted) return
    nameBrowser()
    const answer = await post('watch', watch())
    // A stream takes one of the six connections to a server, so a tab out of view gives its up.
    if (document.hidden || closing.signal.aborted) return closeStream()
    if (!answer?.ok || stream) return

    const opened = new EventSource(`${origin}${OWN_PATH}events/${watcher}`)
    stream = opened
    opened.addEventListener('message', ({ data }) => onMessage(JSON.parse(data)))
    await new Promise((resolve) => {
      opened.addEventListener('open', resolve)
      opened.addEventListener('error', () => resolve(closeStream()))
      closing.signal.addEventListener('abort', resolve)
    })
  }

  function closeStream() {
    stream?.close()
    stream = undefined
  }

  /** Resolves once the proxy has the current conditions. */
  const sync = () => (syncing = syncing.then(sendWatch))

  document.addEventListener('visibilitychange', sync, { signal: closing.signal })

  return {
    sync,
    decide: (call: string, verdict: Verdict) => void post('verdict', { call, verdict }),
    close() {
      closing.abort()
      closeStream()
    },
  }
}

/** Cookies are shared across ports, so every app's proxy gets this one. */
function nameBrowser() {
  if (document.cookie.split('; ').some((pair) => pair.startsWith(`${BROWSER_COOKIE}=`))) return
  document.cookie = `${BROWSER_COOKIE}=${randomId()}; Path=/; SameSite=Lax`
}
