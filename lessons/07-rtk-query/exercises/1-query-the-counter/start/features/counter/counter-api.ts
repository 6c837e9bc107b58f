import type { CounterState } from '@shared/domain/counter'
import { api } from '../../store/api'

const counterApi = api.enhanceEndpoints({ addTagTypes: ['Counter'] }).injectEndpoints({
  overrideExisting: true,
  endpoints: (build) => ({
    getCounter: build.query<CounterState, void>({
      query: () => 'counter',
      // TODO 2. Provide the tag 'Counter'.
    }),
    // TODO 1. Add the three mutations, and export their hooks.
    // TODO 2. Make each invalidate the tag.
    // TODO 3. Patch the cache in `onQueryStarted`, and undo the patch if the write fails.
  }),
})

export const { useGetCounterQuery } = counterApi
