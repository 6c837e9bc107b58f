import Link from 'next/link'
import { memo } from 'react'
import type { Product } from '../../domain/catalogue'
import { formatMoney } from '../../domain/money'
import { useLinkTo } from '../hooks/use-link-to'
import { AddToCartButton } from './add-to-cart-button'
import { ProductPicture } from './product-picture'

type Props = {
  product: Product
  /** How many are in the cart. */
  quantity: number
  linked?: boolean
  onAdd: (productId: number) => void
}

// Apart from the card, so that a card with no link does not render when the links' query changes.
function ProductLink({ product }: { product: Product }) {
  const linkTo = useLinkTo()

  return (
    <Link {...linkTo(`/products/${product.slug}`)} prefetch={false}>
      {product.name}
    </Link>
  )
}

export const ProductCard = memo(function ProductCard({ product, quantity, linked, onAdd }: Props) {
  const { slug, name, priceCents } = product

  return (
    <li className="card product" data-testid="product">
      <ProductPicture slug={slug} />
      <h3>{linked ? <ProductLink product={product} /> : name}</h3>
      <p className="muted">{formatMoney(priceCents)}</p>
      <AddToCartButton product={product} quantity={quantity} onAdd={onAdd} />
    </li>
  )
})
