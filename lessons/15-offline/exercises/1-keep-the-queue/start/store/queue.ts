import type { MutationOptions, QueryClient } from '@tanstack/react-query'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { dismissRefusal, recordRefusal, refusalId } from './refusals'

/** Callbacks for every mutation. What `onMutate` returns is the mutation's `context`. */
export const queueCallbacks: MutationOptions<unknown, Error, unknown> = {
  async onMutate(variables, { client }) {
    const write = variables as QueuedChange
    dismissRefusal(client, refusalId(write))
    // TODO 1. Append the write to the list 'queue', with `updateList` from storage.ts.
    return { isKept: false }
  },
  onError: (error, write, _context, { client }) =>
    recordRefusal(client, write as QueuedChange, error),
  onSettled(_answer, _error, _variables) {
    // TODO 2. Take the write off the list. Do not await that: the answer is in the cache, and the
    // change would show twice while it is pending.
  },
}

/** Called when the page loads, and when the network or the visitor comes back. */
export async function resumeQueue(_client: QueryClient) {
  // TODO 3. Read the list with `readList` and `isQueuedChange`. Start a mutation for each write
  // that this tab does not have. Its key is `[write.feature]`, and its variables are the write.
}
