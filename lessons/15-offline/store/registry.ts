import { hashKey, type QueryClient, type QueryKey } from '@tanstack/react-query'
import { isQueuedChange, type QueuedChange } from '@shared/domain/stored-changes'
import { fromQueued } from './write'

// The queue and the persister know no feature. Each query and mutation tells them in its `meta`.

type QueryMeta = {
  /** Checks the data when it comes back from IndexedDB. */
  isValid(data: unknown): boolean
}

type MutationMeta = {
  /** Names the change in the middle of a sentence, with everything that was typed for it. */
  describe(change: object): string
  /** Checks the change when it comes back from IndexedDB. */
  isValid?(change: object): boolean
  /** The id of the row that it creates. A second attempt at that row replaces the failed one. */
  idOf?(change: object): string
}

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: QueryMeta
    mutationMeta: MutationMeta
  }
}

const queryMeta = new Map<string, QueryMeta | undefined>()
const mutationMeta = new Map<string, MutationMeta | undefined>()

export function register(
  client: QueryClient,
  queries: { queryKey: QueryKey; meta?: QueryMeta }[],
  mutations: { mutationKey: QueryKey; meta?: MutationMeta }[],
) {
  for (const { queryKey, meta } of queries) queryMeta.set(hashKey(queryKey), meta)
  for (const options of mutations) {
    mutationMeta.set(hashKey(options.mutationKey), options.meta)
    // Functions cannot be stored, so a restored mutation finds its own by its key.
    client.setMutationDefaults(options.mutationKey, options)
  }
}

export const metaOf = (write: QueuedChange) =>
  mutationMeta.get(hashKey(fromQueued(write).mutationKey))

export const describe = (write: QueuedChange) => metaOf(write)?.describe(write.change) ?? 'a change'

export function isValidWrite(value: unknown): value is QueuedChange {
  if (!isQueuedChange(value)) return false
  const meta = metaOf(value)
  return meta !== undefined && (meta.isValid?.(value.change) ?? true)
}

export const isValidData = (queryKey: QueryKey, data: unknown) =>
  queryMeta.get(hashKey(queryKey))?.isValid(data) ?? data !== undefined
