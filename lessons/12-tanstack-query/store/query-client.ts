import { MutationCache, QueryClient } from '@tanstack/react-query'
import { announce } from '@shared/ui/messages'
import { ApiError } from './request'
import { withoutStaleReads } from './stale-reads'

// A function, not a constant: on the server, one client in a module would serve every visitor.
export function makeQueryClient() {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // With the default of 0, the browser would at once fetch again what the server sent.
        staleTime: 60_000,
        // Another tab may have changed the data, however fresh this copy is.
        refetchOnWindowFocus: 'always',
        retry: 2,
      },
      mutations: {
        // Mutations of one scope are sent one at a time, in order.
        scope: { id: 'writes' },
        // By default a mutation waits for the network, and is lost if the tab closes meanwhile.
        networkMode: 'always',
      },
    },
    mutationCache: new MutationCache({
      ...withoutStaleReads(),
      onError(error) {
        announce(
          error instanceof ApiError ? error.message : 'Could not save. The server did not answer.',
        )
      },
    }),
  })
}
