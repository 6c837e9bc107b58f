'use client'

import { CounterView } from '@shared/ui/counter/counter-view'
import { useCounter } from './counter-address'

export function Counter() {
  const { count, modifier, apply, setModifier, reset } = useCounter()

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
