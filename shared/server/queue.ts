const queues = new Map<string, Promise<unknown>[]>()

/**
 * Gives work its turn, so that only `atOnce` with this key run. Queued work holds no connection,
 * so one visitor's burst of requests cannot fill the pool.
 */
export function enqueue<T>(
  key: string,
  atOnce: number,
  work: (turn: Promise<unknown>) => Promise<T>,
) {
  const queue = queues.get(key) ?? []
  const result = work(Promise.allSettled([queue.at(-atOnce)]))
  queue.push(result)
  queues.set(key, queue)

  return result.finally(() => {
    queue.splice(queue.indexOf(result), 1)
    if (queue.length === 0) queues.delete(key)
  })
}
