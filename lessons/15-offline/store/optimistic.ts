import type { DataTag, DefaultError, MutationOptions, QueryKey } from '@tanstack/react-query'
import { getQueue } from './queue-state'
import type { Write } from './write'

// The library's guide takes a snapshot in `onMutate`, and restores it after an error. With two
// writes pending, the first one's snapshot erases the second. So a query's pending writes share one
// snapshot, and whenever one of them settles, the others are applied to it again.

type Update<Data> = (data: Data) => Data
type Pending<Data> = { confirmed: Data; updates: Map<string, Update<Data>>; mustRefetch: boolean }
type Callbacks<Data, Change, Response> = Pick<
  MutationOptions<Response, DefaultError, Write<Change>, { apply?: Update<Data> }>,
  'onMutate' | 'onSettled'
>

const pendingByQuery = new WeakMap<object, unknown>()

export const hasPendingUpdates = (query: object) => pendingByQuery.has(query)

/** The query's data without its optimistic updates. */
export const confirmedData = (query: { state: { data: unknown } }) =>
  (pendingByQuery.get(query) as Pending<unknown> | undefined)?.confirmed ?? query.state.data

/** In the queue's order: another tab's write can reach this tab after a later write of its own. */
function withUpdates<Data>({ confirmed, updates }: Pending<Data>) {
  return getQueue().writes.reduce((data, { key }) => updates.get(key)?.(data) ?? data, confirmed)
}

/**
 * A mutation's `onMutate` and `onSettled`. They show `update` in the query at once, roll it back if
 * the write fails, and refetch after the last write. To save that refetch, pass `withResponse`.
 */
export function optimistic<Data, Change = object, Response = unknown>(
  queryKey: DataTag<QueryKey, Data, DefaultError>,
  update: (data: Data, change: Change) => NoInfer<Data>,
  withResponse?: (data: Data, response: Response, change: Change) => NoInfer<Data>,
): NoInfer<Callbacks<Data, Change, Response>> {
  return {
    onMutate({ key, change }, { client }) {
      const query = client.getQueryCache().find<Data>({ queryKey })
      if (query?.state.data === undefined) return {}

      const { data, fetchStatus, isInvalidated } = query.state
      const first = { confirmed: data, updates: new Map(), mustRefetch: false }
      const pending = (pendingByQuery.get(query) ?? first) as Pending<Data>
      pendingByQuery.set(query, pending)

      // A read that is under way may miss this write, and would undo it on the screen.
      pending.mustRefetch ||= fetchStatus !== 'idle' || isInvalidated
      void client.cancelQueries({ queryKey })

      const apply = (data: Data) => update(data, change)
      pending.updates.set(key, apply)
      client.setQueryData<Data>(queryKey, withUpdates(pending))
      return { apply }
    },

    async onSettled(response, error, { key, change }, { apply } = {}, { client }) {
      const query = client.getQueryCache().find<Data>({ queryKey })
      const pending = query && (pendingByQuery.get(query) as Pending<Data> | undefined)
      if (!pending || !apply) {
        // There was no data to update yet, and the first read may have missed this write.
        await client.cancelQueries({ queryKey })
        return void client.invalidateQueries({ queryKey })
      }

      pending.updates.delete(key)
      if (!error) pending.confirmed = apply(pending.confirmed)
      if (withResponse && response !== undefined) {
        pending.confirmed = withResponse(pending.confirmed, response, change)
      }
      // A failed write may have been stored all the same, or rejected because this copy is old.
      pending.mustRefetch ||= error !== null || !withResponse || query.state.isInvalidated
      // While a write waited, another device may have changed the data.
      pending.mustRefetch ||= getQueue().isWaiting

      const { updates, mustRefetch } = pending
      if (updates.size === 0) pendingByQuery.delete(query)
      client.setQueryData<Data>(queryKey, withUpdates(pending))
      if (updates.size === 0 && mustRefetch) void client.invalidateQueries({ queryKey })
    },
  }
}
