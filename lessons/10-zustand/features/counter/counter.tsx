'use client'

import { CounterView } from '@shared/ui/counter/counter-view'
import { useCounterStore } from '../../store/hooks'

export function Counter() {
  // This page shows everything that the store holds, so it selects all of it.
  const { count, modifier, apply, setModifier, reset } = useCounterStore((state) => state)

  return (
    <CounterView
      count={count}
      modifier={modifier}
      onOperation={apply}
      onModifierChange={setModifier}
      onReset={reset}
    />
  )
}
