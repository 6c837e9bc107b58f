import Link from 'next/link'
import type { ReactNode } from 'react'
import type { Product } from '../../domain/catalogue'
import { formatMoney } from '../../domain/money'
import { useLinkTo } from '../hooks/use-link-to'
import { ProductPicture } from './product-picture'

/** The list of product cards. */
export function Shelf({ children }: { children: ReactNode }) {
  return (
    <div>
      <h2 className="visually-hidden">Catalogue</h2>
      <ul className="products">{children}</ul>
    </div>
  )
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

type Props = { product: Product; linked?: boolean; children: ReactNode }

/** `children` is the card's button. */
export function ProductCard({ product, linked, children }: Props) {
  const { slug, name, priceCents } = product

  return (
    <li className="card product" data-testid="product">
      <ProductPicture slug={slug} />
      <h3>{linked ? <ProductLink product={product} /> : name}</h3>
      <p className="muted">{formatMoney(priceCents)}</p>
      {children}
    </li>
  )
}
