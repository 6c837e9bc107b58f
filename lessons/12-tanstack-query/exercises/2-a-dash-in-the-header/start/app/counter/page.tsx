import { getCounter } from '@shared/server/counter'
import { Counter } from '../../features/counter/counter'
import { counterQuery } from '../../features/counter/counter-api'
import { prefetch } from '../../server/prefetch'
import { Prefetched } from '../../workarounds/browser-clock'

export const instant = false

export default async function CounterPage() {
  const state = await prefetch((client, owner) => [
    client.query({ ...counterQuery, queryFn: () => getCounter(owner) }),
  ])

  return (
    <Prefetched state={state}>
      <Counter />
    </Prefetched>
  )
}
