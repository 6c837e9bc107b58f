import type { DataTag, DefaultError, MutationOptions, QueryKey } from '@tanstack/react-query'

// The library's guide takes a snapshot in `onMutate`, and restores it after an error. With two
// writes pending, the first one's snapshot erases the second. So a query's pending writes share one
// snapshot, and whenever one of them settles, the others are applied to it again.

type Update<Data> = (data: Data) => Data
type Pending<Data> = { confirmed: Data; updates: Update<Data>[]; mustRefetch: boolean }
type Callbacks<Data, Variables, Response> = Pick<
  MutationOptions<Response, DefaultError, Variables, { apply?: Update<Data> }>,
  'onMutate' | 'onSettled'
>

const pendingByQuery = new WeakMap<object, unknown>()

export const hasPendingUpdates = (query: object) => pendingByQuery.has(query)

/**
 * A mutation's `onMutate` and `onSettled`. They show `update` in the query at once, roll it back if
 * the write fails, and refetch after the last write. To save that refetch, pass `withResponse`.
 */
export function optimistic<Data, Variables = void, Response = unknown>(
  queryKey: DataTag<QueryKey, Data, DefaultError>,
  update: (data: Data, variables: Variables) => NoInfer<Data>,
  withResponse?: (data: Data, response: Response, variables: Variables) => NoInfer<Data>,
): NoInfer<Callbacks<Data, Variables, Response>> {
  return {
    onMutate(variables, { client }) {
      const query = client.getQueryCache().find<Data>({ queryKey })
      if (query?.state.data === undefined) return {}

      const { data, fetchStatus, isInvalidated } = query.state
      const first = { confirmed: data, updates: [], mustRefetch: false }
      const pending = (pendingByQuery.get(query) ?? first) as Pending<Data>
      pendingByQuery.set(query, pending)

      // A read that is under way may miss this write, and would undo it on the screen.
      pending.mustRefetch ||= fetchStatus !== 'idle' || isInvalidated
      void client.cancelQueries({ queryKey })

      const apply = (data: Data) => update(data, variables)
      pending.updates.push(apply)
      client.setQueryData<Data>(queryKey, apply(data))
      return { apply }
    },

    async onSettled(response, error, variables, { apply } = {}, { client }) {
      const query = client.getQueryCache().find<Data>({ queryKey })
      const pending = query && (pendingByQuery.get(query) as Pending<Data> | undefined)
      if (!pending || !apply) {
        // There was no data to update yet, and the first read may have missed this write.
        await client.cancelQueries({ queryKey })
        return void client.invalidateQueries({ queryKey })
      }

      pending.updates = pending.updates.filter((other) => other !== apply)
      if (!error) pending.confirmed = apply(pending.confirmed)
      if (withResponse && response !== undefined) {
        pending.confirmed = withResponse(pending.confirmed, response, variables)
      }
      // A failed write may have been stored all the same, or rejected because this copy is old.
      pending.mustRefetch ||= error !== null || !withResponse || query.state.isInvalidated

      const { confirmed, updates, mustRefetch } = pending
      if (updates.length === 0) pendingByQuery.delete(query)
      client.setQueryData<Data>(
        queryKey,
        updates.reduce((data, next) => next(data), confirmed),
      )
      if (updates.length === 0 && mustRefetch) void client.invalidateQueries({ queryKey })
    },
  }
}
