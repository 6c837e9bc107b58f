import {
  initialCounter,
  nextCount,
  type CounterState,
  type Operation,
} from '@shared/domain/counter'
import { api, unwrapData } from '../../store/api'

const reads = api.injectEndpoints({
  endpoints: (build) => ({
    getCounter: build.query<CounterState, void>({
      query: () => 'counter',
      transformResponse: unwrapData<CounterState>,
      providesTags: ['Counter'],
    }),
  }),
})

// The shortcut: a plain `undo`, which also erases the patches that were made after its own.
const patch = (recipe: (counter: CounterState) => CounterState) =>
  reads.util.updateQueryData('getCounter', undefined, recipe)

const writes = api.injectEndpoints({
  endpoints: (build) => ({
    applyOperation: build.mutation<unknown, Operation>({
      query: (operation) => ({ url: 'counter', method: 'POST', body: { operation } }),
      invalidatesTags: ['Counter'],
      onQueryStarted(operation, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(
          patch(({ count, modifier }) => ({
            count: nextCount(count, operation, modifier),
            modifier,
          })),
        )
        queryFulfilled.catch(undo)
      },
    }),
    setModifier: build.mutation<unknown, number>({
      query: (modifier) => ({ url: 'counter', method: 'PATCH', body: { modifier } }),
      invalidatesTags: ['Counter'],
      onQueryStarted(modifier, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(patch(({ count }) => ({ count, modifier })))
        queryFulfilled.catch(undo)
      },
    }),
    resetCounter: build.mutation<unknown, void>({
      query: () => ({ url: 'counter', method: 'POST', body: { operation: 'reset' } }),
      invalidatesTags: ['Counter'],
      onQueryStarted(_, { dispatch, queryFulfilled }) {
        const { undo } = dispatch(patch(() => initialCounter))
        queryFulfilled.catch(undo)
      },
    }),
  }),
})

export const { useGetCounterQuery } = reads
export const { useApplyOperationMutation, useSetModifierMutation, useResetCounterMutation } = writes
