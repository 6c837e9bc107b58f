import { io } from 'next/cache'
import { PopularView } from '@shared/ui/popular/popular-view'
import { readCatalogue } from '../../features/cart/read-catalogue'
import { readPopularity } from '../../features/popular/read-popularity'
import { Suggestions } from '../../features/popular/suggestions'

// TODO 1. Send the heading first, and stream the rest.
export const instant = false

export default async function PopularPage() {
  // Without this the build would need the database.
  await io()
  const [products, popularity] = await Promise.all([readCatalogue(), readPopularity()])

  return (
    <PopularView products={products} popularity={popularity}>
      <Suggestions />
    </PopularView>
  )
}
