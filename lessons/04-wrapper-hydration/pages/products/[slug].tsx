import type { GetStaticPaths } from 'next'
import { listProducts } from '@shared/server/products'
import { catalogueLoaded } from '../../features/cart/catalogue-slice'
import { Product } from '../../features/cart/product'
import { wrapper } from '../../store/store'

// Each page is made on its first visit and then served to everyone, so the build needs no database.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' })

export const getStaticProps = wrapper.getStaticProps((store) => async ({ params }) => {
  // A failure is left to throw: Next.js then keeps the last good page instead of caching an error.
  const products = await listProducts()
  const product = products.find(({ slug }) => slug === params?.slug)
  if (!product) return { notFound: true, revalidate: 60 }

  store.dispatch(catalogueLoaded(products))
  return { props: { id: product.id }, revalidate: 60 }
})

export default function ProductPage({ id }: { id: number }) {
  return <Product id={id} />
}
