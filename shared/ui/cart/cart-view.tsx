'use client'

import { priceCart, quantityOf, type CartItem } from '../../domain/cart'
import type { Product } from '../../domain/catalogue'
import { LoadState } from '../controls/load-state'
import { PostForm } from '../controls/post-form'
import { Page } from '../frame/page'
import { useStableCallback } from '../hooks/use-stable-callback'
import type { LoadProps, PostProps } from '../types'
import { CartSummary, type CartSummaryCallbacks } from './cart-summary'
import { GoneProducts } from './gone-products'
import { ProductCard } from './product-card'

type Props = LoadProps &
  PostProps &
  CartSummaryCallbacks & {
    products: Product[]
    items: CartItem[]
    /** Links each product to `/products/<slug>`. */
    linkProducts?: boolean
    onAdd: (productId: number) => void
  }

export function CartView({ products, items, linkProducts, onAdd, onRetry, ...props }: Props) {
  const { status = 'ready', action, failure } = props
  const { lines, goneIds, totalCents } = priceCart(items, products)
  const add = useStableCallback(onAdd)

  return (
    <Page title="Cart" wide loading={status === 'loading'} failure={failure}>
      {status !== 'ready' ? (
        <LoadState subject="the catalogue" status={status} onRetry={onRetry} />
      ) : (
        <>
          <GoneProducts ids={goneIds} action={action} onRemove={props.onRemove} />
          <div className="shop">
            <PostForm action={action}>
              <h2 className="visually-hidden">Catalogue</h2>
              <ul className="products">
                {products.map((product) => (
                  <ProductCard
                    key={product.id}
                    product={product}
                    quantity={quantityOf(items, product.id)}
                    linked={linkProducts}
                    onAdd={add}
                  />
                ))}
              </ul>
            </PostForm>
            <CartSummary {...props} lines={lines} totalCents={totalCents} />
          </div>
        </>
      )}
    </Page>
  )
}
