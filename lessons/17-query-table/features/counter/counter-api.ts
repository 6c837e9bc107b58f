import { mutationOptions, queryOptions } from '@tanstack/react-query'
import {
  initialCounter,
  nextCount,
  type CounterState,
  type Operation,
} from '@shared/domain/counter'
import { optimistic } from '../../store/optimistic'
import { request } from '../../store/request'

export const counterQuery = queryOptions({
  queryKey: ['counter'],
  queryFn: ({ signal }) => request<CounterState>('GET', 'counter', { signal }),
})

// Each response is the whole counter, so there is nothing to refetch.
const withStored = (_counter: CounterState, stored: CounterState) => stored

export const applyOperationMutation = mutationOptions({
  mutationKey: ['counter', 'operationApplied'],
  mutationFn: (operation: Operation) =>
    request<CounterState>('POST', 'counter', { body: { operation } }),
  ...optimistic(
    counterQuery.queryKey,
    ({ count, modifier }, operation: Operation) => ({
      count: nextCount(count, operation, modifier),
      modifier,
    }),
    withStored,
  ),
})

export const setModifierMutation = mutationOptions({
  mutationKey: ['counter', 'modifierChanged'],
  mutationFn: (modifier: number) =>
    request<CounterState>('PATCH', 'counter', { body: { modifier } }),
  ...optimistic(
    counterQuery.queryKey,
    (counter, modifier: number) => ({ ...counter, modifier }),
    withStored,
  ),
})

export const resetCounterMutation = mutationOptions({
  mutationKey: ['counter', 'counterReset'],
  mutationFn: () => request<CounterState>('POST', 'counter', { body: { operation: 'reset' } }),
  ...optimistic(counterQuery.queryKey, () => initialCounter, withStored),
})
