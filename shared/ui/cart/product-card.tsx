import Link from 'next/link'
import { memo } from 'react'
import type { Product } from '../../domain/catalogue'
import { formatMoney } from '../../domain/money'
import { AddToCartButton } from './add-to-cart-button'
import { ProductPicture } from './product-picture'

type Props = {
  product: Product
  /** How many are in the cart. */
  quantity: number
  linked?: boolean
  onAdd: (productId: number) => void
}

export const ProductCard = memo(function ProductCard({ product, quantity, linked, onAdd }: Props) {
  const { slug, name, priceCents } = product

  return (
    <li className="card product" data-testid="product">
      <ProductPicture slug={slug} />
      <h3>
        {linked ? (
          <Link href={`/products/${slug}`} prefetch={false}>
            {name}
          </Link>
        ) : (
          name
        )}
      </h3>
      <p className="muted">{formatMoney(priceCents)}</p>
      <AddToCartButton product={product} quantity={quantity} onAdd={onAdd} />
    </li>
  )
})
