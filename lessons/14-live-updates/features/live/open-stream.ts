import { HEARTBEAT_MS, type News } from './news'

const RETRY_MS = 1000

/** Keeps a stream open until `close`. Each new connection starts with the current version. */
export function openStream(onNews: (news: News) => void) {
  let source: EventSource | undefined
  let timer: number | undefined

  function reconnectIn(ms: number) {
    clearTimeout(timer)
    timer = window.setTimeout(reconnect, ms)
  }

  function reconnect() {
    close()
    source = new EventSource('/api/events')
    // A connection that died while the device slept raises no error. It only falls silent.
    reconnectIn(2 * HEARTBEAT_MS)
    source.onmessage = ({ data }: MessageEvent<string>) => {
      reconnectIn(2 * HEARTBEAT_MS)
      onNews(JSON.parse(data) as News)
    }
    // EventSource retries a lost connection, but gives up for good on a status such as 502.
    // The random part keeps every browser from returning to a restarted server at once.
    source.onerror = () => reconnectIn(RETRY_MS * (1 + Math.random()))
  }

  function close() {
    clearTimeout(timer)
    source?.close()
  }

  reconnect()
  return { reconnect, close }
}
