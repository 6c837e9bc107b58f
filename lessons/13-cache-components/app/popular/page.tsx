import { io } from 'next/cache'
import { Suspense } from 'react'
import { LoadingView } from '@shared/ui/pages/loading-view'
import { PopularView } from '@shared/ui/popular/popular-view'
import { SuggestionsView } from '@shared/ui/popular/suggestions-view'
import { readCatalogue } from '../../features/cart/read-catalogue'
import { readPopularity } from '../../features/popular/read-popularity'
import { Suggestions } from '../../features/popular/suggestions'

export default function PopularPage() {
  return (
    <Suspense fallback={<LoadingView title="Popular" subject="the ranking" wide />}>
      <Ranking />
    </Suspense>
  )
}

async function Ranking() {
  // Without this the build would fill both caches, and would need the database.
  await io()
  const [products, popularity] = await Promise.all([readCatalogue(), readPopularity()])

  return (
    <PopularView products={products} popularity={popularity}>
      <Suspense fallback={<SuggestionsView />}>
        <Suggestions />
      </Suspense>
    </PopularView>
  )
}
