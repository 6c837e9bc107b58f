import { mutationOptions, queryOptions } from '@tanstack/react-query'
import {
  initialCounter,
  modifierProblem,
  nextCount,
  OPERATIONS,
  type CounterState,
  type Operation,
} from '@shared/domain/counter'
import { isStoredCounterState } from '@shared/domain/stored'
import { optimistic } from '../../store/optimistic'
import { request } from '../../store/request'
import { send } from '../../store/send'
import type { Write } from '../../store/write'

export const counterQuery = queryOptions({
  queryKey: ['counter'],
  queryFn: ({ signal }) => request<CounterState>('GET', 'counter', { signal }),
  meta: { isValid: isStoredCounterState },
})

type Applied = { operation: Operation }
type Modified = { modifier: number }

// Each response is the whole counter, so there is nothing to refetch.
const withStored = (_counter: CounterState, stored: CounterState) => stored

export const applyOperationMutation = mutationOptions({
  mutationKey: ['counter', 'operationApplied'],
  mutationFn: (write: Write<Applied>) => send<CounterState>(write, 'POST', 'counter', write.change),
  ...optimistic(
    counterQuery.queryKey,
    ({ count, modifier }, { operation }: Applied) => ({
      count: nextCount(count, operation, modifier),
      modifier,
    }),
    withStored,
  ),
  meta: {
    describe: ({ operation }: Applied) => `the counter’s ${operation}`,
    isValid: ({ operation }: Applied) => OPERATIONS.includes(operation),
  },
})

export const setModifierMutation = mutationOptions({
  mutationKey: ['counter', 'modifierChanged'],
  mutationFn: (write: Write<Modified>) =>
    send<CounterState>(write, 'PATCH', 'counter', write.change),
  ...optimistic(
    counterQuery.queryKey,
    (counter, { modifier }: Modified) => ({ ...counter, modifier }),
    withStored,
  ),
  meta: {
    describe: ({ modifier }: Modified) => `the modifier ${modifier}`,
    isValid: ({ modifier }: Modified) => !modifierProblem(modifier),
  },
})

export const resetCounterMutation = mutationOptions({
  mutationKey: ['counter', 'counterReset'],
  mutationFn: (write: Write) =>
    send<CounterState>(write, 'POST', 'counter', { operation: 'reset' }),
  ...optimistic(counterQuery.queryKey, () => initialCounter, withStored),
  meta: { describe: () => 'the counter’s reset' },
})

export const counterMutations = [applyOperationMutation, setModifierMutation, resetCounterMutation]
