import { Suspense } from 'react'
import { getCounter } from '@shared/server/counter'
import { LoadingView } from '@shared/ui/pages/loading-view'
import { Counter } from '../../features/counter/counter'
import { currentOwner } from '../../server/current-owner'

export default function CounterPage() {
  return (
    <Suspense fallback={<LoadingView title="Counter" subject="the counter" />}>
      <StoredCounter />
    </Suspense>
  )
}

async function StoredCounter() {
  return <Counter stored={await getCounter(await currentOwner())} />
}
