// A silent network raises no error, so each call of `query` has a deadline.
import { AsyncLocalStorage } from 'node:async_hooks'

/** After this long no statement is sent, and PostgreSQL stops the one that is running. */
export const TIME_LIMIT_MS = 8000
/** A statement that still runs this long after the limit is cancelled. */
export const CANCEL_AFTER_MS = 500
/** A connection that is still silent this long after the limit is dropped. */
export const DROP_AFTER_MS = 1000
/** The caller has an answer by now, whatever the work is doing. */
export const LONGEST_WAIT_MS = TIME_LIMIT_MS + DROP_AFTER_MS + 100

// Prisma passes nothing from its caller to the pool, so the deadline travels with the async
// context. The storage is global because the pool is: both outlive a reload of this file.
const cache = globalThis as { workbookDeadline?: AsyncLocalStorage<Deadline> }
const storage = (cache.workbookDeadline ??= new AsyncLocalStorage())

/** The time that one piece of work has, and what has happened to it so far. */
export class Deadline {
  readonly at: number
  /** The first lost connection or timeout. */
  outage?: Error
  /** Whether some of the work may be stored. */
  hasSentCommit = false

  constructor(private readonly waitedMs = 0) {
    this.at = performance.now() + TIME_LIMIT_MS - waitedMs
  }

  /** A statement that is sent outside `query` gets a deadline of its own. */
  static current() {
    return storage.getStore() ?? new Deadline()
  }

  /** Records a lost connection or a timeout, and returns the error to throw. */
  fail(cause: unknown) {
    const message = cause instanceof Error ? cause.message : String(cause)
    return (this.outage ??= Object.assign(new Error(message, { cause }), { name: 'Outage' }))
  }

  async run<T>(work: () => Promise<T>) {
    try {
      const result = await orTimeout(
        // Awaited here, as a Prisma query starts only when it is awaited.
        storage.run(this, async () => await work()),
        LONGEST_WAIT_MS - this.waitedMs,
        () => this.fail('The work did not end in time.'),
      )
      if (!this.outage) return result
    } catch (error) {
      // Prisma merges `findUnique` calls of one tick, so this may have run under another deadline.
      if (error instanceof Error && error.name === 'Outage') this.outage ??= error
      if (!this.outage) throw error
    }
    // Also when the work caught it: Better Auth reports a failed sign-out as a success.
    throw this.outage
  }
}

/** Stops waiting for a promise. It does not stop the work behind it. */
export function orTimeout<T>(promise: Promise<T>, ms: number, createError: () => Error) {
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(createError()), Math.max(ms, 0))
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
