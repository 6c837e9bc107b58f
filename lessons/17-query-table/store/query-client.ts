import { MutationCache, QueryClient } from '@tanstack/react-query'
import { announce } from '@shared/ui/messages'
import { hasPendingUpdates } from './optimistic'

// A function, not a constant: on the server, one client in a module would serve every visitor.
export function makeQueryClient() {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // With the default of 0, the browser would at once fetch again what the server sent.
        staleTime: 60_000,
        // Another tab may have changed the data, however fresh this copy is.
        refetchOnWindowFocus: 'always',
        // A refetch would overwrite the optimistic updates.
        enabled: (query) => !hasPendingUpdates(query),
        retry: 2,
      },
      mutations: {
        // Mutations of one scope are sent one at a time, in order.
        scope: { id: 'writes' },
        // By default a mutation waits for the network, and is lost if the tab closes meanwhile.
        networkMode: 'always',
      },
    },
    mutationCache: new MutationCache({ onError: (error) => announce(error.message) }),
  })
}
