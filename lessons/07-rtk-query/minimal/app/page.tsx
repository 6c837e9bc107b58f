'use client'

import { useAddMutation, useGetCounterQuery } from './counter-api'

export default function Page() {
  const { data, isError } = useGetCounterQuery()
  const [add] = useAddMutation()

  if (!data) return <p>{isError ? 'Could not load.' : 'Loading…'}</p>

  return (
    <main>
      <p data-testid="count">{data.count}</p>
      <button onClick={() => add(1)}>Add</button>
    </main>
  )
}
