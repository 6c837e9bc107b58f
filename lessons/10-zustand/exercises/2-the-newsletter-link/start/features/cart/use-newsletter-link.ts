import { useEffect } from 'react'
import { MAX_PRODUCT_ID } from '@shared/domain/catalogue'
import { isWholeNumberBetween } from '@shared/domain/numbers'
import { useCartStore } from '../../store/hooks'

/** An address with `?add=9` puts product 9 in the cart, once. */
export function useNewsletterLink() {
  const add = useCartStore((state) => state.add)

  useEffect(() => {
    const productId = Number(new URLSearchParams(location.search).get('add'))
    if (!isWholeNumberBetween(productId, 1, MAX_PRODUCT_ID)) return

    history.replaceState(history.state, '', location.pathname)
    add(productId)
  }, [add])
}
