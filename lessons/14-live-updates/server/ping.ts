import 'server-only'
import { once, type EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { notify } from './notify'

const TIMEOUT_MS = 5000
const NOTHING_ARRIVED =
  'a test notification did not arrive. LISTEN cannot work through a transaction pooler such as PgBouncer. If you use one, set DIRECT_DATABASE_URL to an address of the same database with no pooler in between.'

/** Throws if the listening connection receives nothing, as behind a pooler or after a network fault. */
export async function ping(changes: EventEmitter) {
  const token = crypto.randomUUID()
  const received = once(changes, token)
  try {
    // Sent from the pool, since a pooler does pass on what a connection sends to itself.
    await notify(token)
    if (!(await Promise.race([received, sleep(TIMEOUT_MS)]))) throw new Error(NOTHING_ARRIVED)
  } finally {
    // If nothing arrived, this removes the handlers of `once`.
    changes.emit(token)
  }
}
