'use client'

import { priceCart, type CartItem } from '../../domain/cart'
import type { Product } from '../../domain/catalogue'
import { LoadState } from '../controls/load-state'
import { PostForm } from '../controls/post-form'
import { Page } from '../frame/page'
import type { LoadProps, PostProps } from '../types'
import { AddToCartButton } from './add-to-cart-button'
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
                  <ProductCard key={product.id} product={product} linked={linkProducts}>
                    <AddToCartButton product={product} items={items} onAdd={onAdd} />
                  </ProductCard>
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
