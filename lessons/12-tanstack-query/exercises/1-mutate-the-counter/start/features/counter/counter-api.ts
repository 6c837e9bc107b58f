import { queryOptions } from '@tanstack/react-query'
import type { CounterState } from '@shared/domain/counter'
import { request } from '../../store/request'

export const counterQuery = queryOptions({
  queryKey: ['counter'],
  queryFn: () => request<CounterState>('GET', 'counter'),
})

// TODO 1. Export `counterMutation`, made with `mutationOptions`. Its key is the query's, and its
// function sends a `CounterAction`, from counter-reducer.ts.
// TODO 2. On success, write the answer into the cache.
