'use client'

import { useCounterStore } from './counter-store'

export default function Page() {
  const count = useCounterStore((state) => state.count)
  const add = useCounterStore((state) => state.add)

  return (
    <main>
      <p data-testid="count">{count}</p>
      <button onClick={add}>Add</button>
    </main>
  )
}
