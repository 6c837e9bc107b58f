import { countNewerTabs } from './count-newer-tabs'
import { HEARTBEAT_MS, type StreamEvent } from './stream-event'

const RETRY_MS = 1000
/** Over HTTP/1.1 a browser opens six connections to a host, for all of its tabs together. */
const MAX_STREAMS = 3

/**
 * Holds a stream open while this tab is visible, until `signal` aborts. Each new connection starts
 * with the current version, so connecting again is all that it takes to catch up.
 */
export function openStream(onEvent: (event: StreamEvent) => void, signal: AbortSignal) {
  let source: EventSource | undefined
  let timer: number | undefined
  // Another tab may have changed the cookies too, and a new connection sends the new ones.
  const newerTabs = countNewerTabs(reconnect, signal)

  function close() {
    clearTimeout(timer)
    source?.close()
  }

  function reconnectIn(ms: number) {
    clearTimeout(timer)
    timer = window.setTimeout(reconnect, ms)
  }

  function pause() {
    close()
    // The random part keeps every browser from returning to a restarted server at once.
    reconnectIn(RETRY_MS * (1 + Math.random()))
  }

  function reconnect() {
    close()
    if (document.hidden) return

    source = new EventSource('/api/events')
    // A connection that died while the device slept raises no error. It only falls silent.
    reconnectIn(2 * HEARTBEAT_MS)
    source.onmessage = ({ data }: MessageEvent<string>) => {
      // With many windows in view, the older ones poll: they read one event, and hang up.
      if (newerTabs() < MAX_STREAMS) reconnectIn(2 * HEARTBEAT_MS)
      else pause()
      onEvent(JSON.parse(data) as StreamEvent)
    }
    // EventSource retries a lost connection, but gives up for good on a status such as 502.
    source.onerror = pause
  }

  document.addEventListener('visibilitychange', reconnect, { signal })
  // A browser that says it is offline may still reach the server. Only trying will tell.
  for (const type of ['online', 'offline']) addEventListener(type, reconnect, { signal })
  signal.addEventListener('abort', close)
  reconnect()
}
