import { APP_ID } from '@shared/app-id'
import { leadWithoutLocks } from '../../workarounds/missing-web-locks'
import type { News } from './news'
import { openStream } from './open-stream'

const NAME = `${APP_ID}:events`

/**
 * Gives this tab the news, until `signal` aborts. Over HTTP/1.1 a browser opens six connections to
 * a host, for all of its tabs together. So one tab leads: it holds the stream, and tells the rest.
 */
export function shareStream(onNews: (news: News) => void, signal: AbortSignal) {
  const tabs = new BroadcastChannel(NAME)
  let stream: ReturnType<typeof openStream> | undefined

  function setLeading(isLeading: boolean) {
    stream?.close()
    stream = isLeading ? openStream(tellEveryTab) : undefined
  }

  function tellEveryTab(news: News) {
    tabs.postMessage(news)
    onNews(news)
  }

  // A new tab needs the current version, and its cookie may be another person's. A new connection
  // settles both.
  tabs.postMessage('joined')
  tabs.onmessage = ({ data }: MessageEvent<News | 'joined'>) =>
    data === 'joined' ? stream?.reconnect() : onNews(data)
  addEventListener('online', () => stream?.reconnect(), { signal })

  signal.addEventListener('abort', () => {
    setLeading(false)
    tabs.close()
  })

  // The other tabs wait here. However the leader ends, the browser gives its lock to the next.
  async function leadWithLock() {
    await navigator.locks.request(NAME, { signal }, () => {
      setLeading(!signal.aborted)
    })
  }
  leadWithLock().catch(() => signal.aborted || leadWithoutLocks(NAME, setLeading, signal))
}
