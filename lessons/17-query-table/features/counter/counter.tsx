'use client'

import { useMutation, useQuery } from '@tanstack/react-query'
import { initialCounter } from '@shared/domain/counter'
import { CounterView } from '@shared/ui/counter/counter-view'
import {
  applyOperationMutation,
  counterQuery,
  resetCounterMutation,
  setModifierMutation,
} from './counter-api'

export function Counter() {
  const { data, isError, refetch } = useQuery(counterQuery)
  const applyOperation = useMutation(applyOperationMutation)
  const setModifier = useMutation(setModifierMutation)
  const resetCounter = useMutation(resetCounterMutation)
  const { count, modifier } = data ?? initialCounter

  return (
    <CounterView
      status={data ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={refetch}
      count={count}
      modifier={modifier}
      onOperation={(operation) => applyOperation.mutate(operation)}
      onModifierChange={(modifier) => setModifier.mutate(modifier)}
      onReset={() => resetCounter.mutate()}
    />
  )
}
