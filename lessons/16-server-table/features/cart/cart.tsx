'use client'

import { startTransition, useActionState, useOptimistic, type SubmitEvent } from 'react'
import { priceCart, quantityOf, type CartItem } from '@shared/domain/cart'
import type { Product } from '@shared/domain/catalogue'
import { AddToCartButton, announceAdding } from '@shared/ui/cart/add-to-cart-button'
import { CartSummary } from '@shared/ui/cart/cart-summary'
import { ProductCard, Shelf } from '@shared/ui/cart/product-card'
import { PRODUCT_IS_GONE, useDropGoneProducts } from '@shared/ui/cart/use-drop-gone-products'
import { Page } from '@shared/ui/frame/page'
import { useSend } from '../../hooks/use-send'
import { addToCart, emptyCart, removeFromCart, setQuantity } from './cart-actions'
import { CartLineForms } from './cart-line-forms'
import { cartReducer } from './cart-reducer'

export function Cart({ products, stored }: { products: Product[]; stored: CartItem[] }) {
  const [items, showChange] = useOptimistic(stored, cartReducer)
  const { lines, goneIds, totalCents } = priceCart(items, products)
  const send = useSend()

  // With JavaScript off, the forms post to these, and a failure arrives with the new page.
  const [addFailure, addAction] = useActionState(addToCart, null)
  const [updateFailure, updateAction] = useActionState(setQuantity, null)
  const [removeFailure, removeAction] = useActionState(removeFromCart, null)
  const [emptyFailure, emptyAction] = useActionState(emptyCart, null)

  function add(event: SubmitEvent, product: Product) {
    event.preventDefault()
    if (!announceAdding(product, quantityOf(items, product.id))) return
    startTransition(async () => {
      showChange({ type: 'productAdded', productId: product.id })
      await send(addToCart, { productId: product.id })
    })
  }

  function update(productId: number, quantity: number) {
    startTransition(async () => {
      showChange({ type: 'quantityChanged', productId, quantity })
      await send(setQuantity, { productId, quantity })
    })
  }

  function remove(productId: number) {
    startTransition(async () => {
      showChange({ type: 'productRemoved', productId })
      await send(removeFromCart, { productId })
    })
  }

  function empty(event: SubmitEvent) {
    event.preventDefault()
    startTransition(async () => {
      showChange({ type: 'cartEmptied' })
      await send(emptyCart)
    })
  }

  useDropGoneProducts(goneIds, remove)

  return (
    <Page title="Cart" wide failure={addFailure ?? updateFailure ?? removeFailure ?? emptyFailure}>
      {goneIds.map((productId) => (
        <noscript key={productId}>
          <form className="placeholder" action={removeAction}>
            <input type="hidden" name="productId" value={productId} />
            <p>{PRODUCT_IS_GONE}, and is left out of the total.</p>
            <button>Drop it</button>
          </form>
        </noscript>
      ))}
      <div className="shop">
        <Shelf>
          {products.map((product) => (
            <ProductCard key={product.id} product={product}>
              <form action={addAction} onSubmit={(event) => add(event, product)}>
                <input type="hidden" name="productId" value={product.id} />
                <AddToCartButton product={product} />
              </form>
            </ProductCard>
          ))}
        </Shelf>
        <CartSummary
          totalCents={totalCents}
          emptyButton={
            <form action={emptyAction} onSubmit={empty}>
              <button>Empty cart</button>
            </form>
          }
        >
          {lines.map((line) => (
            <CartLineForms
              key={line.product.id}
              line={line}
              typed={updateFailure?.typed}
              updateAction={updateAction}
              removeAction={removeAction}
              onUpdate={update}
              onRemove={remove}
            />
          ))}
        </CartSummary>
      </div>
    </Page>
  )
}
