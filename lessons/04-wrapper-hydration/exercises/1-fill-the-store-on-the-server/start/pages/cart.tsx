import { Cart } from '../features/cart/cart'

// TODO 2. Export a `getServerSideProps` that dispatches `loadCatalogue()`. The wrapper that gives
// it a store is in store/store.ts.

export default function CartPage() {
  return <Cart />
}
