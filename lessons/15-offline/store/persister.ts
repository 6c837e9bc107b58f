import { hashKey, type DehydratedState, type QueryClient } from '@tanstack/react-query'
import type { Persister, PersistQueryClientOptions } from '@tanstack/react-query-persist-client'
import { confirmedData } from './optimistic'
import { isValidData } from './registry'
import { readList, writeList } from './storage'

type StoredQuery = DehydratedState['queries'][number]

function isStoredQuery(value: unknown): value is StoredQuery {
  const { queryKey, queryHash, state }: Partial<StoredQuery> = Object(value)
  const hasItsHash = Array.isArray(queryKey) && queryHash === hashKey(queryKey)
  return hasItsHash && isValidData(queryKey, state?.data)
}

function makePersister(client: QueryClient): Persister {
  let written: unknown[] = []

  // The queue is applied again after a reload, so an optimistic update here would count twice.
  function toStored({ meta: _functions, ...query }: StoredQuery) {
    const data = confirmedData(client.getQueryCache().get(query.queryHash) ?? query)
    return { ...query, state: { ...query.state, data } }
  }

  return {
    async persistClient({ clientState }) {
      const queries = clientState.queries.map(toStored)
      // This is called at every event in the client. A tab that has nothing new to store must not
      // overwrite what another has stored.
      const data = queries.map(({ state }) => state.data)
      if (data.every((value, index) => value === written[index])) return
      written = data
      await writeList('cache', queries)
    },
    async restoreClient() {
      // The stored copy is shown at once, and refetched however young it is.
      const queries = (await readList('cache', isStoredQuery)).map((query) => ({
        ...query,
        state: { ...query.state, isInvalidated: true },
      }))
      return { timestamp: Date.now(), buster: '', clientState: { queries, mutations: [] } }
    },
    removeClient: async () => void (await writeList('cache', [])),
  }
}

export function makePersistOptions(
  client: QueryClient,
): Omit<PersistQueryClientOptions, 'queryClient'> {
  return {
    persister: makePersister(client),
    dehydrateOptions: {
      // By default a query whose last read failed is left out, with the data that it still has.
      shouldDehydrateQuery: ({ queryKey, state }) =>
        queryKey[0] !== 'refused' && state.data !== undefined,
      // queue.ts stores these.
      shouldDehydrateMutation: () => false,
    },
  }
}
