import type { QueryClient } from '@tanstack/react-query'
import { useEffect } from 'react'
import { syncQueue } from './queue'
import { startMissingMutations } from './queue-mutations'
import { subscribeToQueue, useQueue } from './queue-state'
import { retryNow } from './send'

/** Keeps this tab's mutations in step with the queue in IndexedDB. */
export function useSharedQueue(client: QueryClient) {
  useEffect(() => subscribeToQueue(() => startMissingMutations(client)), [client])

  // Another tab may have queued writes since, and been closed.
  useEffect(() => {
    const resume = () => void syncQueue().then(retryNow)
    const events = ['online', 'focus', 'visibilitychange']
    events.forEach((event) => window.addEventListener(event, resume))
    return () => events.forEach((event) => window.removeEventListener(event, resume))
  }, [])

  // A browser may evict a site's storage, with no event. Ask it not to, and check all the same.
  const isWaiting = useQueue(({ isWaiting }) => isWaiting)
  useEffect(() => {
    if (!isWaiting) return
    void navigator.storage?.persist()
    const timer = setInterval(syncQueue, 1000)
    return () => clearInterval(timer)
  }, [isWaiting])
}
