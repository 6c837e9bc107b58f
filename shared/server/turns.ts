import { Refusal } from '../domain/refusal'

/** For each key, the last piece of work that is under way in this process. */
const lastInLine = new Map<string, Promise<unknown>>()

/**
 * Runs work with the same key one piece at a time. Waiting here holds no connection, so one
 * visitor's burst of writes can neither drain the pool nor run out the clock on its own tail.
 */
export async function takeTurn<T>(key: string, work: () => Promise<T>) {
  const turn = Promise.resolve(lastInLine.get(key)).then(work, (error: unknown) => {
    // With the database gone, those behind hear so now, not after a time-out each.
    if (error instanceof Refusal && error.kind === 'unavailable') throw error
    return work()
  })
  lastInLine.set(key, turn)

  try {
    return await turn
  } finally {
    if (lastInLine.get(key) === turn) lastInLine.delete(key)
  }
}
