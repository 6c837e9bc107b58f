import type { Metadata } from 'next'
import { createLoader, type SearchParams } from 'nuqs/server'
import { priceCart } from '@shared/domain/cart'
import { formatMoney } from '@shared/domain/money'
import { carriedParams } from '../../address/search-params'
import { Cart } from '../../features/cart/cart'
import { loadCatalogue } from '../../features/cart/load-catalogue'

type Props = { searchParams: Promise<SearchParams> }

const loadCarried = createLoader(carriedParams)

export const instant = false

// What a chat shows under a pasted link. The server reads the address with the browser's parsers.
export async function generateMetadata({ searchParams }: Props): Promise<Metadata> {
  const { cart } = await loadCarried(searchParams)
  const { lines, totalCents } = priceCart(cart, (await loadCatalogue()) ?? [])
  if (lines.length === 0) return {}

  const names = lines.map(({ product, quantity }) => `${quantity} × ${product.name}`)
  return { description: `${names.join(', ')}: ${formatMoney(totalCents)}` }
}

export default async function CartPage() {
  return <Cart products={await loadCatalogue()} />
}
