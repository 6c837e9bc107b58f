'use client'

import Link from 'next/link'
import { quantityOf, type CartItem } from '../../domain/cart'
import type { Product } from '../../domain/catalogue'
import { formatMoney } from '../../domain/money'
import { Page } from '../frame/page'
import { useLinkTo } from '../hooks/use-link-to'
import { NotFoundView } from '../pages/not-found-view'
import { AddToCartButton, announceAdding } from './add-to-cart-button'
import { ProductPicture } from './product-picture'

type Props = { product?: Product; items: CartItem[]; onAdd: (productId: number) => void }

export function ProductView({ product, items, onAdd }: Props) {
  const linkTo = useLinkTo()
  if (!product) return <NotFoundView />

  return (
    <Page title={product.name}>
      <div className="card product-page" data-testid="product">
        <ProductPicture slug={product.slug} />
        <div className="stack">
          <p>{product.description}</p>
          <p className="price">{formatMoney(product.priceCents)}</p>
          <div className="actions">
            <AddToCartButton
              product={product}
              onClick={() =>
                announceAdding(product, quantityOf(items, product.id)) && onAdd(product.id)
              }
            />
            <Link {...linkTo('/cart')}>Back to the shelf</Link>
          </div>
        </div>
      </div>
    </Page>
  )
}
