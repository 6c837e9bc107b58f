'use client'

import { initialCounter } from '@shared/domain/counter'
import { CounterView } from '@shared/ui/counter/counter-view'
import { loadProps } from '../../store/load-props'
import {
  useApplyOperationMutation,
  useGetCounterQuery,
  useResetCounterMutation,
  useSetModifierMutation,
} from './counter-api'

export function Counter() {
  const counter = useGetCounterQuery()
  const { count, modifier } = counter.data ?? initialCounter
  const [applyOperation] = useApplyOperationMutation()
  const [setModifier] = useSetModifierMutation()
  const [resetCounter] = useResetCounterMutation()

  return (
    <CounterView
      {...loadProps(counter)}
      count={count}
      modifier={modifier}
      onOperation={applyOperation}
      onModifierChange={setModifier}
      onReset={resetCounter}
    />
  )
}
