'use client'

import { memo } from 'react'
import { priceCart, quantityOf, type CartItem } from '../../domain/cart'
import type { Product } from '../../domain/catalogue'
import { LoadState } from '../controls/load-state'
import { RemoveButton } from '../controls/remove-button'
import { Page } from '../frame/page'
import { useStableCallback } from '../hooks/use-stable-callback'
import { unlessRefused } from '../messages'
import type { LoadProps } from '../types'
import { AddToCartButton, announceAdding } from './add-to-cart-button'
import { CartLineRow, QuantityField } from './cart-line-row'
import { CartSummary } from './cart-summary'
import { ProductCard, Shelf } from './product-card'
import { useDropGoneProducts } from './use-drop-gone-products'

type ItemProps = { product: Product; linked?: boolean; onAdd: (product: Product) => void }

const ShelfItem = memo(function ShelfItem({ product, linked, onAdd }: ItemProps) {
  return (
    <ProductCard product={product} linked={linked}>
      <AddToCartButton product={product} onClick={() => onAdd(product)} />
    </ProductCard>
  )
})

type Props = LoadProps & {
  products: Product[]
  items: CartItem[]
  /** Links each product to `/products/<slug>`. */
  linkProducts?: boolean
  onAdd: (productId: number) => void
  onQuantityChange: (productId: number, quantity: number) => void
  onRemove: (productId: number) => void
  onEmpty: () => void
}

export function CartView({ products, items, status = 'ready', linkProducts, ...props }: Props) {
  const { lines, goneIds, totalCents } = priceCart(items, products)
  useDropGoneProducts(status === 'ready' ? goneIds : [], props.onRemove)

  const add = useStableCallback((product: Product) => {
    if (announceAdding(product, quantityOf(items, product.id))) props.onAdd(product.id)
  })

  return (
    <Page title="Cart" wide loading={status === 'loading'}>
      {status !== 'ready' ? (
        <LoadState subject="the catalogue" status={status} onRetry={props.onRetry} />
      ) : (
        <div className="shop">
          <Shelf>
            {products.map((product) => (
              <ShelfItem key={product.id} product={product} linked={linkProducts} onAdd={add} />
            ))}
          </Shelf>
          <CartSummary
            totalCents={totalCents}
            emptyButton={
              <button onClick={() => unlessRefused(null, props.onEmpty)}>Empty cart</button>
            }
          >
            {lines.map((line) => (
              <CartLineRow
                key={line.product.id}
                line={line}
                quantityField={
                  <QuantityField
                    line={line}
                    onChange={(quantity) => props.onQuantityChange(line.product.id, quantity)}
                  />
                }
                removeButton={
                  <RemoveButton
                    label={`Remove ${line.product.name}`}
                    onClick={() => unlessRefused(null, () => props.onRemove(line.product.id))}
                  />
                }
              />
            ))}
          </CartSummary>
        </div>
      )}
    </Page>
  )
}
