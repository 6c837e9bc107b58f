'use client'

import { added } from './counter-slice'
import { useAppDispatch, useAppSelector } from './store'

export default function Page() {
  const count = useAppSelector((state) => state.counter.count)
  const dispatch = useAppDispatch()

  return (
    <main>
      <p data-testid="count">{count}</p>
      <button onClick={() => dispatch(added(1))}>Add</button>
    </main>
  )
}
