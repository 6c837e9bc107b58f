import { useEffect } from 'react'
import { ProductView } from '@shared/ui/cart/product-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { productViewed } from '../recent/recent-slice'
import { productAdded, selectCartItems } from './cart-slice'
import { selectCatalogue } from './catalogue-slice'

export function Product({ id }: { id: number }) {
  const { products } = useAppSelector(selectCatalogue)
  const items = useAppSelector(selectCartItems)
  const dispatch = useAppDispatch()

  // This page is static, so only the browser knows that it was opened.
  useEffect(() => {
    dispatch(productViewed(id))
  }, [id, dispatch])

  return (
    <ProductView
      product={products.find((product) => product.id === id)}
      items={items}
      onAdd={(productId) => dispatch(productAdded(productId))}
    />
  )
}
