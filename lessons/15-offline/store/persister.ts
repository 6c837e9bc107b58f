import type { DehydratedState } from '@tanstack/react-query'
import type { Persister, PersistQueryClientOptions } from '@tanstack/react-query-persist-client'
import { isApiData } from '@shared/domain/stored-changes'
import { readList, writeList } from './storage'

type StoredQuery = DehydratedState['queries'][number]

function isStoredQuery(value: unknown): value is StoredQuery {
  const query = value as Partial<StoredQuery> | null | undefined
  const hasItsHash = query?.queryHash === JSON.stringify(query?.queryKey)
  return hasItsHash && isApiData(query?.queryKey?.[0], query?.state?.data)
}

function makePersister(): Persister {
  let written: unknown[] = []

  return {
    async persistClient({ clientState: { queries } }) {
      // This is called at every event in the client. A tab that has nothing new to store must not
      // overwrite what another has stored.
      const data = queries.map(({ state }) => state.data)
      if (data.every((value, index) => value === written[index])) return
      written = data
      await writeList('cache', queries)
    },
    async restoreClient() {
      const queries = await readList('cache', isStoredQuery)
      return { timestamp: Date.now(), buster: '', clientState: { queries, mutations: [] } }
    },
    removeClient: async () => void (await writeList('cache', [])),
  }
}

export function makePersistOptions(): Omit<PersistQueryClientOptions, 'queryClient'> {
  return {
    persister: makePersister(),
    dehydrateOptions: {
      // By default a query whose last read failed is left out, with the data that it still has.
      shouldDehydrateQuery: ({ queryKey, state }) =>
        queryKey[0] !== 'refused' && state.data !== undefined,
      // queue.ts stores these.
      shouldDehydrateMutation: () => false,
    },
  }
}
