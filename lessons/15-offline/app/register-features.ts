import type { QueryClient } from '@tanstack/react-query'
import { cartMutations, cartQuery } from '../features/cart/cart-api'
import { productsQuery } from '../features/cart/catalogue-api'
import { counterMutations, counterQuery } from '../features/counter/counter-api'
import { todosMutations, todosQuery } from '../features/todos/todos-api'
import { register } from '../store/registry'

// A queued write is resumed on whichever page opens next, so each feature has a line here.
export function registerFeatures(client: QueryClient) {
  register(client, [counterQuery], counterMutations)
  register(client, [cartQuery, productsQuery], cartMutations)
  register(client, [todosQuery], todosMutations)
  return client
}
