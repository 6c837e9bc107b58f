import { failureOf } from './endings'
import { syncQueue } from './queue'
import { getQueue, nextQueueChange, setQueue, subscribeToQueue } from './queue-state'
import { request, RequestError } from './request'
import type { Write } from './write'

// The library's `scope` orders only one tab's mutations, and its `retry` pauses in a hidden tab.

let endPause = () => {}

export const retryNow = () => endPause()

function pause(milliseconds: number, signal: AbortSignal) {
  return new Promise<void>((resolve) => {
    endPause = signal.onabort = () => resolve()
    setTimeout(resolve, milliseconds)
  })
}

/** Aborts when the write is discarded, or fails in another tab. */
function watchForFailure(write: Write) {
  const controller = new AbortController()
  function check() {
    const failure = failureOf(write)
    if (failure) controller.abort(new RequestError(failure.outcome, failure.message))
  }
  check()
  return { signal: controller.signal, unsubscribe: subscribeToQueue(check) }
}

/** Stores the write, waits until it is first, and sends it until the outcome is not `not-now`. */
export async function send<Data = null>(write: Write, method: string, path: string, body?: object) {
  if (!getQueue().isKept) await syncQueue()
  const { signal, unsubscribe } = watchForFailure(write)
  try {
    for (let failures = 0; ; failures++) {
      while (getQueue().writes[0]?.key !== write.key && !signal.aborted) await nextQueueChange()
      signal.throwIfAborted()
      try {
        return await request<Data>(method, path, { write, body, signal })
      } catch (error) {
        signal.throwIfAborted()
        if (!(error instanceof RequestError) || error.outcome !== 'not-now') throw error
        setQueue({ isWaiting: true, delay: error })
      }
      await pause(Math.min(500 * 2 ** failures, 5000), signal)
      await syncQueue()
    }
  } finally {
    unsubscribe()
  }
}

export const wasDiscarded = (error: unknown) =>
  error instanceof RequestError && error.outcome === 'discarded'
