import { MutationCache, QueryClient } from '@tanstack/react-query'
import { cartMutation } from '../features/cart/cart-api'
import { counterMutation } from '../features/counter/counter-api'
import { todosMutation } from '../features/todos/todos-api'
import { queueCallbacks } from './queue-mutations'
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
        // The default pauses while the browser says that it is offline, which can be wrong.
        networkMode: 'always',
      },
      // send.ts keeps the writes in order, and retries them.
      mutations: { networkMode: 'always', ...queueCallbacks },
    },
    mutationCache: new MutationCache(withoutStaleReads()),
  })

  // Functions cannot be stored, so a restored mutation finds its own by its key.
  client.setMutationDefaults(counterMutation.mutationKey, counterMutation)
  client.setMutationDefaults(cartMutation.mutationKey, cartMutation)
  client.setMutationDefaults(todosMutation.mutationKey, todosMutation)
  return client
}
