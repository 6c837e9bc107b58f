import {
  initialCounter,
  nextCount,
  type CounterState,
  type Operation,
} from '@shared/domain/counter'
import { api, unwrapData } from '../../store/api'
import { optimistically } from '../../store/optimistically'

const reads = api.injectEndpoints({
  endpoints: (build) => ({
    getCounter: build.query<CounterState, void>({
      query: () => 'counter',
      transformResponse: unwrapData<CounterState>,
      providesTags: ['Counter'],
    }),
  }),
})

const patch = (recipe: (counter: CounterState) => CounterState) =>
  reads.util.updateQueryData('getCounter', undefined, recipe)

const writes = api.injectEndpoints({
  endpoints: (build) => ({
    applyOperation: build.mutation<unknown, Operation>({
      query: (operation) => ({ url: 'counter', method: 'POST', body: { operation } }),
      invalidatesTags: ['Counter'],
      onQueryStarted: (operation, lifecycle) =>
        optimistically(
          lifecycle,
          patch(({ count, modifier }) => ({
            count: nextCount(count, operation, modifier),
            modifier,
          })),
        ),
    }),
    setModifier: build.mutation<unknown, number>({
      query: (modifier) => ({ url: 'counter', method: 'PATCH', body: { modifier } }),
      invalidatesTags: ['Counter'],
      onQueryStarted: (modifier, lifecycle) =>
        optimistically(
          lifecycle,
          patch(({ count }) => ({ count, modifier })),
        ),
    }),
    resetCounter: build.mutation<unknown, void>({
      query: () => ({ url: 'counter', method: 'POST', body: { operation: 'reset' } }),
      invalidatesTags: ['Counter'],
      onQueryStarted: (_, lifecycle) =>
        optimistically(
          lifecycle,
          patch(() => initialCounter),
        ),
    }),
  }),
})

export const { useGetCounterQuery } = reads
export const { useApplyOperationMutation, useSetModifierMutation, useResetCounterMutation } = writes
