import { makeCartStore } from '../features/cart/cart-store'
import { makeCatalogueStore } from '../features/cart/catalogue-store'
import { makeCounterStore } from '../features/counter/counter-store'
import { makeTodosStore } from '../features/todos/todos-store'

// A function, not a constant: on the server, one store in a module would serve every visitor.
export function makeStores() {
  return {
    counter: makeCounterStore(),
    cart: makeCartStore(),
    todos: makeTodosStore(),
    catalogue: makeCatalogueStore(),
  }
}

export type Stores = ReturnType<typeof makeStores>
