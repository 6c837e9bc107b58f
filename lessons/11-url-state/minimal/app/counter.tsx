'use client'

import { parseAsInteger, useQueryState } from 'nuqs'

export function Counter() {
  const [count, setCount] = useQueryState('count', parseAsInteger.withDefault(0))

  return (
    <>
      <p data-testid="count">{count}</p>
      <button onClick={() => setCount((count) => count + 1)}>Add</button>
    </>
  )
}
