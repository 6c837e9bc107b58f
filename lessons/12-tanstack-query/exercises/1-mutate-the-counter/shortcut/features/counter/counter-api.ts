import { mutationOptions, queryOptions } from '@tanstack/react-query'
import type { CounterState } from '@shared/domain/counter'
import { request } from '../../store/request'
import type { CounterAction } from './counter-reducer'

export const counterQuery = queryOptions({
  queryKey: ['counter'],
  queryFn: () => request<CounterState>('GET', 'counter'),
})

export const counterMutation = mutationOptions({
  mutationKey: counterQuery.queryKey,
  mutationFn(change: CounterAction): Promise<CounterState> {
    switch (change.type) {
      case 'operationApplied':
        return request('POST', 'counter', { operation: change.operation })
      case 'modifierChanged':
        return request('PATCH', 'counter', { modifier: change.modifier })
      case 'counterReset':
        return request('POST', 'counter', { operation: 'reset' })
    }
  },
  onSuccess(_counter, _change, _result, { client }) {
    void client.invalidateQueries({ queryKey: counterQuery.queryKey })
  },
})
