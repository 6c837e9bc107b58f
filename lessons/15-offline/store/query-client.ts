import { MutationCache, QueryClient } from '@tanstack/react-query'
import { cartMutation } from '../features/cart/cart-api'
import { counterMutation } from '../features/counter/counter-api'
import { todosMutation } from '../features/todos/todos-api'
import { queueCallbacks } from './queue'
import { ApiError } from './request'
import { withoutStaleReads } from './stale-reads'

// A function, not a constant: on the server, one client in a module would serve every visitor.
export function makeQueryClient() {
  const client = new QueryClient({
    defaultOptions: {
      queries: {
        staleTime: 60_000,
        // An entry that left the cache would leave IndexedDB too.
        gcTime: Infinity,
        // Another tab may have changed the data, however fresh this copy is.
        refetchOnWindowFocus: 'always',
        refetchOnReconnect: 'always',
        retry: 2,
      },
      mutations: {
        // Mutations of one scope are sent one at a time, in order.
        scope: { id: 'writes' },
        // Only a refusal ends a write. Its key makes every other attempt safe.
        retry: (_failures, error) => !(error instanceof ApiError),
        retryDelay: (failures) => Math.min(500 * 2 ** failures, 5000),
        ...queueCallbacks,
      },
    },
    mutationCache: new MutationCache(withoutStaleReads()),
  })

  // Functions cannot be stored, so a restored mutation finds its own by its key.
  client.setMutationDefaults(counterMutation.mutationKey, counterMutation)
  client.setMutationDefaults(cartMutation.mutationKey, cartMutation)
  client.setMutationDefaults(todosMutation.mutationKey, todosMutation)
  return client
}
