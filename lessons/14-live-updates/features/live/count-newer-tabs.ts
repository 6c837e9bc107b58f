import { APP_ID } from '@shared/app-id'

type Report = { id: number; isVisible: boolean }

/** Returns a function that counts the visible tabs that came into view after this one. */
export function countNewerTabs(onChange: () => void, signal: AbortSignal) {
  const tabs = new BroadcastChannel(`${APP_ID}:visible`)
  const ownId = Math.random()
  const newer = new Set<number>()

  function report() {
    newer.clear()
    tabs.postMessage({ id: ownId, isVisible: !document.hidden && !signal.aborted } satisfies Report)
  }

  tabs.onmessage = ({ data: { id, isVisible } }: MessageEvent<Report>) => {
    if (isVisible) newer.add(id)
    else newer.delete(id)
    onChange()
  }
  document.addEventListener('visibilitychange', report, { signal })
  signal.addEventListener('abort', () => {
    report()
    tabs.close()
  })
  report()

  return () => newer.size
}
