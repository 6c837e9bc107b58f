import { Cart } from '../../features/cart/cart'

export default function CartPage() {
  return <Cart />
}
