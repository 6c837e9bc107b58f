import type { MutationCacheConfig, QueryClient } from '@tanstack/react-query'
import type { WriteFailure } from '@shared/domain/stored-changes'
import { announce } from '@shared/ui/messages'
import { recordEnding } from './endings'
import { restoreOwner } from './owner'
import { addToQueue, removeFromQueue, restoreQueue, syncQueue } from './queue'
import { getQueue } from './queue-state'
import { dismissRefusal, recordRefusal, refusalId, restoreRefusals } from './refusals'
import { isValidWrite } from './registry'
import { RequestError } from './request'
import { fromQueued, isWrite, toQueued } from './write'

// Each write in the queue is a pending mutation, in every tab that knows of it.

let onCacheRestored = () => {}
const cacheRestored = new Promise<void>((resolve) => (onCacheRestored = resolve))

function toFailure(error: Error): WriteFailure {
  return {
    outcome: error instanceof RequestError ? error.outcome : 'rejected',
    message: error.message,
  }
}

/** These run before each mutation's own callbacks. */
export const queueCallbacks: MutationCacheConfig = {
  async onMutate(variables, _mutation, { client, mutationKey }) {
    if (!isWrite(variables)) return
    const write = toQueued(mutationKey, variables)
    if (!isValidWrite(write)) {
      throw new Error(`${mutationKey} is not in app/register-features.ts, or fails its meta.`)
    }
    addToQueue(write)
    dismissRefusal(client, refusalId(write))
    // The optimistic update needs the stored data to apply to.
    await cacheRestored
  },
  onSettled(_data, error, variables, _result, _mutation, { client, mutationKey }) {
    if (!isWrite(variables)) return error && announce(error.message)
    const write = toQueued(mutationKey, variables)
    const failure = error ? toFailure(error) : undefined
    if (failure && failure.outcome !== 'discarded') recordRefusal(client, write, failure)
    // Not awaited: the screen need not wait for IndexedDB.
    void recordEnding({ key: write.key, failure }).then(() => removeFromQueue(write))
  },
}

/** Takes up what an earlier visit left. Call it once the cache is restored. */
export async function resumeQueue(client: QueryClient) {
  onCacheRestored()
  await Promise.all([restoreOwner(), restoreRefusals(client), restoreQueue()])
}

/** Starts a mutation for each write that has none: one from an earlier visit, or another tab's. */
export function startMissingMutations(client: QueryClient) {
  const cache = client.getMutationCache()
  const started = cache.getAll().map(({ state }) => state.variables)
  const known = new Set(started.filter(isWrite).map(({ key }) => key))

  for (const queued of getQueue().writes.filter(({ key }) => !known.has(key))) {
    const { mutationKey, write } = fromQueued(queued)
    // `onSettled` has reported a rejection.
    cache
      .build(client, { mutationKey })
      .execute(write)
      .catch(() => {})
  }
}

/** Ends a waiting write in every tab. It cannot undo a request that has already arrived. */
export async function discard(key: string) {
  await recordEnding({ key, failure: { outcome: 'discarded', message: 'Discarded.' } })
  await syncQueue()
}
