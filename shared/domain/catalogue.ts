export type Product = {
  id: number
  slug: string
  name: string
  description: string
  priceCents: number
}

export type CatalogueState = {
  status: 'loading' | 'ready' | 'failed'
  products: Product[]
}

/** The largest value of PostgreSQL's `integer`. */
export const MAX_PRODUCT_ID = 2_147_483_647

export const initialCatalogue: CatalogueState = { status: 'loading', products: [] }
