'use client'

import { initialCounter } from '@shared/domain/counter'
import { CounterView } from '@shared/ui/counter/counter-view'
import { loadProps } from '../../store/load-props'
import { useOptimisticQuery } from '../../store/use-optimistic-query'
import { useSave } from '../../store/use-save'
import { counterMutation, counterQuery } from './counter-api'
import { counterReducer } from './counter-reducer'

export function Counter() {
  const counter = useOptimisticQuery(counterQuery, counterReducer)
  const { count, modifier } = counter.data ?? initialCounter
  const save = useSave(counterMutation)

  return (
    <CounterView
      {...loadProps(counter)}
      count={count}
      modifier={modifier}
      onOperation={(operation) => save({ type: 'operationApplied', operation })}
      onModifierChange={(modifier) => save({ type: 'modifierChanged', modifier })}
      onReset={() => save({ type: 'counterReset' })}
    />
  )
}
