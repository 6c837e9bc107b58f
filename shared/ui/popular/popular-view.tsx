import type { ReactNode } from 'react'
import type { Product } from '../../domain/catalogue'
import { rankProducts, type Popularity } from '../../domain/popularity'
import { ProductPicture } from '../cart/product-picture'
import { Page } from '../frame/page'

type Props = { products: Product[]; popularity: Popularity[]; children?: ReactNode }

export function PopularView({ products, popularity, children }: Props) {
  return (
    <Page title="Popular" wide>
      <p className="lead">What is in all visitors’ carts, counted at most once a minute.</p>
      {children}
      <h2>Ranking</h2>
      <ul className="products">
        {rankProducts(products, popularity).map(({ product, carts }) => (
          <li key={product.id} className="card product" data-testid="popular-product">
            <ProductPicture slug={product.slug} />
            <h3>{product.name}</h3>
            <p className="muted">{carts === 1 ? 'In 1 cart' : `In ${carts} carts`}</p>
          </li>
        ))}
      </ul>
    </Page>
  )
}
