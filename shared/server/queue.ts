const queues = new Map<string, Promise<unknown>[]>()

/**
 * Gives work its turn, so that only `atOnce` with this key run. Queued work holds no connection,
 * so one visitor's burst of requests cannot fill the pool. Work with no key does not wait.
 */
export function enqueue<T>(
  key: string | undefined,
  atOnce: number,
  work: (turn?: Promise<unknown>) => Promise<T>,
) {
  if (!key) return work()
  const queue = queues.get(key) ?? []
  const result = work(Promise.allSettled([queue.at(-atOnce)]))
  queue.push(result)
  queues.set(key, queue)

  return result.finally(() => {
    queue.splice(queue.indexOf(result), 1)
    if (queue.length === 0) queues.delete(key)
  })
}
