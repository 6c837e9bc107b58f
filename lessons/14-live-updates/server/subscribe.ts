import 'server-only'
import { EventEmitter } from 'node:events'
import { HEARTBEAT_MS } from '../features/live/stream-event'
import { EVERYONE, keepListening } from './listener'

// `next dev` evaluates this file again on every save. A module variable would listen once more.
const cache = globalThis as { workbookChanges?: EventEmitter; workbookIsStopping?: boolean }

function startListening() {
  const changes = new EventEmitter().setMaxListeners(0)
  void keepListening(changes)

  // `next start` waits for every response to end before it exits, and a stream never would.
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      cache.workbookIsStopping = true
      changes.emit(EVERYONE)
    })
  }
  return changes
}

/**
 * Yields at once, and then whenever this owner's state may have changed. Notifications that arrive
 * while the caller is busy count as one.
 */
export async function* subscribe(owner: string, closed: AbortSignal) {
  const changes = (cache.workbookChanges ??= startListening())
  let resolveNext = () => {}
  const wake = () => resolveNext()

  changes.on(owner, wake).on(EVERYONE, wake)
  closed.addEventListener('abort', wake)
  const heartbeat = setInterval(wake, HEARTBEAT_MS)
  try {
    while (!closed.aborted && !cache.workbookIsStopping) {
      const next = new Promise<void>((resolve) => (resolveNext = resolve))
      yield
      await next
    }
  } finally {
    changes.off(owner, wake).off(EVERYONE, wake)
    clearInterval(heartbeat)
  }
}
