import { Refusal } from '../domain/refusal'
import { TIME_LIMIT_MS } from './database'
import { outageOf } from './outage'

export const DATABASE_IS_DOWN = 'The database is not answering. Try again in a moment.'
export const SAVE_IS_UNCONFIRMED =
  'The database did not confirm the change, so it may have been saved. Reload to check.'

class TimeLimitError extends Error {
  message = 'The database took too long.'
}

/**
 * Runs `work` when `turn` has come, and settles within nine seconds. An outage becomes a message
 * for the visitor. Any other error is thrown as it is.
 *
 * A timer does not stop the work. So the work calls `willStore` before the statement that stores
 * it: that throws once the time is up, and from then on an outage leaves the outcome unknown.
 */
export async function withTimeLimit<T>(turn: unknown, work: (willStore: () => void) => Promise<T>) {
  const deadline = performance.now() + TIME_LIMIT_MS
  let mayBeStored = false
  function checkTime() {
    if (performance.now() > deadline) throw new TimeLimitError()
  }
  async function run() {
    await turn
    checkTime()
    return work(() => {
      checkTime()
      mayBeStored = true
    })
  }

  let timer
  const tooLate = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new TimeLimitError()), TIME_LIMIT_MS + 1000)
  })
  try {
    return await Promise.race([run(), tooLate])
  } catch (error) {
    if (error instanceof Refusal) throw error
    const outage = error instanceof TimeLimitError ? 'interrupted' : outageOf(error)
    if (!outage) throw error
    console.error(error)
    const isUnknown = mayBeStored && outage === 'interrupted'
    throw new Refusal('unavailable', isUnknown ? SAVE_IS_UNCONFIRMED : DATABASE_IS_DOWN)
  } finally {
    clearTimeout(timer)
  }
}

/** For work that only reads. */
export function query<T>(work: () => Promise<T>, turn?: Promise<unknown>) {
  return withTimeLimit(turn, () => work())
}

/** For a write of one statement, which PostgreSQL commits whenever it gets to it. */
export function execute<T>(work: () => Promise<T>, turn?: Promise<unknown>) {
  return withTimeLimit(turn, (willStore) => {
    willStore()
    return work()
  })
}
