import type { Product } from '@shared/domain/catalogue'
import { listProducts } from '@shared/server/products'
import { Cart } from '../features/cart/cart'

// The shortcut: the products arrive as props, and never reach the store.
export async function getServerSideProps() {
  return { props: { products: await listProducts() } }
}

export default function CartPage({ products }: { products: Product[] }) {
  return <Cart products={products} />
}
