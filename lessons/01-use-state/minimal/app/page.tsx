'use client'

import { useState } from 'react'

export default function Page() {
  const [count, setCount] = useState(0)

  return (
    <main>
      <p data-testid="count">{count}</p>
      <button onClick={() => setCount((count) => count + 1)}>Add</button>
    </main>
  )
}
