import { Refusal } from '../domain/refusal'

/** Work that takes longer than this is taken for a sign that the database has stalled. */
const QUICK_MS = 1000

/** For each key in this process: the last work in its queue, and the time that quick work took. */
const queues = new Map<string, { last?: Promise<unknown>; quickMs: number }>()

/**
 * Runs work with the same key one piece at a time. Queued work holds no connection, so one
 * visitor's burst of writes cannot fill the pool.
 *
 * `work` is told how long it waited behind stalled work, which counts against its deadline. Time
 * behind quick work does not count, so a long queue that keeps moving refuses nothing.
 */
export async function takeTurn<T>(key: string, work: (waitedMs: number) => Promise<T>) {
  const queue = queues.get(key) ?? { quickMs: 0 }
  const clock = () => performance.now() - queue.quickMs
  const joinedAt = clock()

  async function run() {
    const startedAt = clock()
    let wasAnswered = true
    try {
      return await work(Math.max(startedAt - joinedAt, 0))
    } catch (error) {
      wasAnswered = !(error instanceof Refusal && error.kind === 'unavailable')
      throw error
    } finally {
      const tookMs = clock() - startedAt
      if (wasAnswered && tookMs < QUICK_MS) queue.quickMs += tookMs
    }
  }

  const turn = Promise.resolve(queue.last).then(run, run)
  queues.set(key, Object.assign(queue, { last: turn }))
  try {
    return await turn
  } finally {
    if (queue.last === turn) queues.delete(key)
  }
}
