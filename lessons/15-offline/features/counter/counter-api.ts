import { mutationOptions, queryOptions } from '@tanstack/react-query'
import type { CounterState } from '@shared/domain/counter'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { request, send } from '../../store/request'
import type { CounterAction } from './counter-reducer'

export const counterQuery = queryOptions({
  queryKey: ['counter'],
  queryFn: () => request<CounterState>('GET', 'counter'),
})

export const counterMutation = mutationOptions({
  mutationKey: counterQuery.queryKey,
  mutationFn({ key, change }: QueuedChange<CounterAction>): Promise<CounterState> {
    switch (change.type) {
      case 'operationApplied':
        return send(key, 'POST', 'counter', { operation: change.operation })
      case 'modifierChanged':
        return send(key, 'PATCH', 'counter', { modifier: change.modifier })
      case 'counterReset':
        return send(key, 'POST', 'counter', { operation: 'reset' })
    }
  },
  // The answer is the whole counter, so there is nothing to fetch again.
  onSuccess(counter, _change, _result, { client }) {
    client.setQueryData(counterQuery.queryKey, counter)
  },
})
