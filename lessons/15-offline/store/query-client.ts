import { MutationCache, QueryClient } from '@tanstack/react-query'
import { hasPendingUpdates } from './optimistic'
import { queueCallbacks } from './queue-mutations'

// A function, not a constant: on the server, one client in a module would serve every visitor.
export function makeQueryClient() {
  return new QueryClient({
    defaultOptions: {
      queries: {
        staleTime: 60_000,
        // An entry that left the cache would leave IndexedDB too.
        gcTime: Infinity,
        // Another tab may have changed the data, however fresh this copy is.
        refetchOnWindowFocus: 'always',
        refetchOnReconnect: 'always',
        // A refetch would overwrite the optimistic updates.
        enabled: (query) => !hasPendingUpdates(query),
        retry: 2,
        // The default pauses while the browser says that it is offline, which can be wrong.
        networkMode: 'always',
      },
      // send.ts keeps the writes in order, and retries them.
      mutations: { networkMode: 'always' },
    },
    mutationCache: new MutationCache(queueCallbacks),
  })
}
