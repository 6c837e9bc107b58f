const LEADER_LEFT = -1

/**
 * Chooses one tab to lead where `navigator.locks` is missing, as on a plain-http host, or refused,
 * as when cookies are blocked. A tab simply starts to lead, and says so. Of two leaders, the one
 * with the lower random rank stops.
 */
export function leadWithoutLocks(
  name: string,
  setLeading: (isLeading: boolean) => void,
  signal: AbortSignal,
) {
  const tabs = new BroadcastChannel(`${name}:leader`)
  const rank = Math.random()
  let isLeading = false

  function lead() {
    if (!isLeading) setLeading((isLeading = true))
    tabs.postMessage(rank)
  }

  function leave() {
    if (isLeading) tabs.postMessage(LEADER_LEFT)
    setLeading((isLeading = false))
  }

  tabs.onmessage = ({ data }: MessageEvent<number>) => {
    if (data > rank) setLeading((isLeading = false))
    else if (isLeading || data === LEADER_LEFT) lead()
  }
  addEventListener('pagehide', leave, { signal })
  // A leader that crashed says nothing, so a tab also tries whenever it comes into view.
  document.addEventListener('visibilitychange', () => document.hidden || lead(), { signal })
  signal.addEventListener('abort', () => {
    leave()
    tabs.close()
  })
  lead()
}
