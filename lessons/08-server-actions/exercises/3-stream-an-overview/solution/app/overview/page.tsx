import { Suspense } from 'react'
import { Page } from '@shared/ui/frame/page'
import { LoadingCard } from '../../features/overview/cards'
import { CartPart, CataloguePart, ShopPart, TodosPart } from '../../features/overview/parts'

// The page awaits nothing, so it does not need `instant = false`.
// Its parts start together, and each is sent as soon as it is ready.
export default function OverviewPage() {
  return (
    <Page title="Overview">
      <Suspense fallback={<LoadingCard />}>
        <ShopPart />
      </Suspense>
      <Suspense fallback={<LoadingCard />}>
        <CataloguePart />
      </Suspense>
      <Suspense fallback={<LoadingCard />}>
        <CartPart />
      </Suspense>
      <Suspense fallback={<LoadingCard />}>
        <TodosPart />
      </Suspense>
    </Page>
  )
}
