import type { MutationOptions, QueryClient } from '@tanstack/react-query'
import type { QueuedChange, WriteFailure } from '@shared/domain/stored-changes'
import { recordEnding } from './endings'
import { addToQueue, removeFromQueue, syncQueue } from './queue'
import { getQueue } from './queue-state'
import { dismissRefusal, recordRefusal, refusalId } from './refusals'
import { RequestError } from './request'

// Each write in the queue is a pending mutation, in every tab that knows of it.

function toFailure(error: Error): WriteFailure {
  return {
    outcome: error instanceof RequestError ? error.outcome : 'rejected',
    message: error.message,
  }
}

/** Callbacks for every mutation. */
export const queueCallbacks: MutationOptions<unknown, Error, unknown> = {
  async onMutate(variables, { client }) {
    const write = variables as QueuedChange
    await addToQueue(write)
    dismissRefusal(client, refusalId(write))
  },
  onSettled(_data, error, variables, _result, { client }) {
    const write = variables as QueuedChange
    const failure = error ? toFailure(error) : undefined
    if (failure && failure.outcome !== 'discarded') recordRefusal(client, write, failure)
    // Not awaited: the response is in the cache, and the change would show twice while it is pending.
    void recordEnding({ key: write.key, failure }).then(() => removeFromQueue(write))
  },
}

/** Starts a mutation for each write that has none: one from an earlier visit, or another tab's. */
export function startMissingMutations(client: QueryClient) {
  const cache = client.getMutationCache()
  const known = new Set(cache.getAll().map(({ state }) => (state.variables as QueuedChange)?.key))

  for (const write of getQueue().writes.filter(({ key }) => !known.has(key))) {
    // `onSettled` has reported a rejection.
    cache
      .build(client, { mutationKey: [write.feature] })
      .execute(write)
      .catch(() => {})
  }
}

/** Ends a waiting write in every tab. It cannot undo a request that has already arrived. */
export async function discard({ key }: QueuedChange) {
  await recordEnding({ key, failure: { outcome: 'discarded', message: 'Discarded.' } })
  await syncQueue()
}
