import { onlineManager, type MutationOptions, type QueryClient } from '@tanstack/react-query'
import { isQueuedChange, type QueuedChange } from '@shared/domain/stored-changes'
import { dismissRefusal, recordRefusal, refusalId } from './refusals'
import { readList, updateList } from './storage'

// Only a write that is made offline is stored.

/** Callbacks for every mutation. What `onMutate` returns is the mutation's `context`. */
export const queueCallbacks: MutationOptions<unknown, Error, unknown> = {
  async onMutate(variables, { client, meta }) {
    const write = variables as QueuedChange
    if (meta?.isRestored) return { isKept: true }
    dismissRefusal(client, refusalId(write))
    if (onlineManager.isOnline()) return { isKept: false }
    return { isKept: await updateList('queue', (queue) => [...queue, write]) }
  },
  onError: (error, write, _context, { client }) =>
    recordRefusal(client, write as QueuedChange, error),
  onSettled(_answer, _error, variables) {
    const { key } = variables as QueuedChange
    // Not awaited: the answer is in the cache, and the change would show twice while it is pending.
    void updateList<QueuedChange>('queue', (queue) => queue.filter((write) => write?.key !== key))
  },
}

/**
 * Takes on the stored writes that this tab does not have. The tab that made them may be sending
 * them too. That needs no lock: each sends them in order, and the server applies each key once.
 */
export async function resumeQueue(client: QueryClient) {
  const queue = await readList('queue', isQueuedChange)
  const cache = client.getMutationCache()
  const known = new Set(cache.getAll().map(({ state }) => (state.variables as QueuedChange).key))

  for (const write of queue.filter(({ key }) => !known.has(key))) {
    const options = { mutationKey: [write.feature], meta: { isRestored: true } }
    // `onError` has reported a rejection.
    cache
      .build(client, options)
      .execute(write)
      .catch(() => {})
  }
}
