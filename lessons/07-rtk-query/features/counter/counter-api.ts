import {
  initialCounter,
  nextCount,
  type CounterState,
  type Operation,
} from '@shared/domain/counter'
import { api } from '../../store/api'

const counterApi = api.enhanceEndpoints({ addTagTypes: ['Counter'] }).injectEndpoints({
  overrideExisting: true,
  endpoints: (build) => ({
    getCounter: build.query<CounterState, void>({
      query: () => 'counter',
      providesTags: ['Counter'],
    }),
    applyOperation: build.mutation<unknown, Operation>({
      query: (operation) => ({ url: 'counter', method: 'POST', body: { operation } }),
      invalidatesTags: ['Counter'],
      onQueryStarted(operation, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          counterApi.util.updateQueryData('getCounter', undefined, (counter) => {
            counter.count = nextCount(counter.count, operation, counter.modifier)
          }),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    setModifier: build.mutation<unknown, number>({
      query: (modifier) => ({ url: 'counter', method: 'PATCH', body: { modifier } }),
      invalidatesTags: ['Counter'],
      onQueryStarted(modifier, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          counterApi.util.updateQueryData('getCounter', undefined, (counter) => {
            counter.modifier = modifier
          }),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    resetCounter: build.mutation<unknown, void>({
      query: () => ({ url: 'counter', method: 'POST', body: { operation: 'reset' } }),
      invalidatesTags: ['Counter'],
      onQueryStarted(_, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          counterApi.util.updateQueryData('getCounter', undefined, () => initialCounter),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
  }),
})

export const {
  useGetCounterQuery,
  useApplyOperationMutation,
  useSetModifierMutation,
  useResetCounterMutation,
} = counterApi
