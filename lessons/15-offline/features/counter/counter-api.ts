import { mutationOptions, queryOptions } from '@tanstack/react-query'
import type { CounterState } from '@shared/domain/counter'
import type { QueuedChange } from '@shared/domain/stored-changes'
import { request } from '../../store/request'
import { send } from '../../store/send'
import type { CounterAction } from './counter-reducer'

export const counterQuery = queryOptions({
  queryKey: ['counter'],
  queryFn: () => request<CounterState>('GET', 'counter'),
})

export const counterMutation = mutationOptions({
  mutationKey: counterQuery.queryKey,
  mutationFn(write: QueuedChange<CounterAction>): Promise<CounterState> {
    const { change } = write
    switch (change.type) {
      case 'operationApplied':
        return send(write, 'POST', 'counter', { operation: change.operation })
      case 'modifierChanged':
        return send(write, 'PATCH', 'counter', { modifier: change.modifier })
      case 'counterReset':
        return send(write, 'POST', 'counter', { operation: 'reset' })
    }
  },
  // The answer is the whole counter, so there is nothing to fetch again.
  onSuccess(counter, _change, _result, { client }) {
    client.setQueryData(counterQuery.queryKey, counter)
  },
})
