import Link from 'next/link'
import type { ReactNode } from 'react'
import type { Product } from '../../domain/catalogue'
import { formatMoney } from '../../domain/money'
import { ProductPicture } from './product-picture'

type Props = { product: Product; linked?: boolean; children: ReactNode }

export function ProductCard({ product, linked, children }: Props) {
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
      {children}
    </li>
  )
}
