import type { CounterState } from '@shared/domain/counter'
import { api, unwrapData } from '../../store/api'

const reads = api.injectEndpoints({
  endpoints: (build) => ({
    getCounter: build.query<CounterState, void>({
      query: () => 'counter',
      transformResponse: unwrapData<CounterState>,
      // TODO 2. Provide the tag 'Counter'.
    }),
  }),
})

// TODO 1. Inject the three mutations, and export their hooks.
// TODO 2. Make each invalidate the tag.
// TODO 3. Patch the cache in `onQueryStarted`, and undo the patch if the write fails. Use
// `withSafeUndo` from store/out-of-order-undo.ts.

export const { useGetCounterQuery } = reads
