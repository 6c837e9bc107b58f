'use client'

import { initialCounter } from '@shared/domain/counter'
import { CounterView } from '@shared/ui/counter/counter-view'
import {
  useApplyOperationMutation,
  useGetCounterQuery,
  useResetCounterMutation,
  useSetModifierMutation,
} from './counter-api'

export function Counter() {
  const { data: counter, isError, refetch } = useGetCounterQuery()
  const { count, modifier } = counter ?? initialCounter
  const [applyOperation] = useApplyOperationMutation()
  const [setModifier] = useSetModifierMutation()
  const [resetCounter] = useResetCounterMutation()

  return (
    <CounterView
      status={counter ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={refetch}
      count={count}
      modifier={modifier}
      onOperation={applyOperation}
      onModifierChange={setModifier}
      onReset={resetCounter}
    />
  )
}
