import { ProductView } from '@shared/ui/cart/product-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { productAdded, selectCartItems } from './cart-slice'
import { selectCatalogue } from './catalogue-slice'

export function Product({ id }: { id: number }) {
  const { products } = useAppSelector(selectCatalogue)
  const items = useAppSelector(selectCartItems)
  const dispatch = useAppDispatch()

  return (
    <ProductView
      product={products.find((product) => product.id === id)}
      items={items}
      onAdd={(productId) => dispatch(productAdded(productId))}
    />
  )
}
