import { queryOptions } from '@tanstack/react-query'
import type { CounterState } from '@shared/domain/counter'
import { request } from '../../store/request'

export const counterQuery = queryOptions({
  queryKey: ['counter'],
  queryFn: ({ signal }) => request<CounterState>('GET', 'counter', { signal }),
})

// TODO 1. Export three mutations, made with `mutationOptions`: one applies an operation, one sets
// the modifier, and one resets.
// TODO 2. Give each an optimistic update, and write its response into the cache. `nextCount` and
// `initialCounter` are in @shared/domain/counter.
