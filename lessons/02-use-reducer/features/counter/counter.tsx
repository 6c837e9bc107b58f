'use client'

import { CounterView } from '@shared/ui/counter/counter-view'
import { useCounter, useCounterDispatch } from './counter-provider'

export function Counter() {
  const { count, modifier } = useCounter()
  const dispatch = useCounterDispatch()

  return (
    <CounterView
      count={count}
      modifier={modifier}
      onOperation={(operation) => dispatch({ type: 'operationApplied', operation })}
      onModifierChange={(modifier) => dispatch({ type: 'modifierChanged', modifier })}
      onReset={() => dispatch({ type: 'counterReset' })}
    />
  )
}
