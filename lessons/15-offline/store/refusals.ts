import { queryOptions, skipToken, type QueryClient } from '@tanstack/react-query'
import {
  isRefusedChange,
  type QueuedChange,
  type RefusedChange,
  type WriteFailure,
} from '@shared/domain/stored-changes'
import { announce } from '@shared/ui/messages'
import { describe, isValidWrite, metaOf } from './registry'
import { readList, updateList } from './storage'

// A refusal can come long after the form has gone, or to a tab that nobody is looking at. So each
// is kept, with what was typed, until the visitor dismisses it.

export const refusalsQuery = queryOptions<RefusedChange[]>({
  queryKey: ['refused'],
  queryFn: skipToken,
})

const isValidRefusal = (value: unknown): value is RefusedChange =>
  isRefusedChange(value) && (!value.write || isValidWrite(value.write))

export async function restoreRefusals(client: QueryClient) {
  client.setQueryData(refusalsQuery.queryKey, await readList('refused', isValidRefusal))
}

/** A write that is sent again has the same id, and so replaces its refusal. */
export const refusalId = (write: QueuedChange) =>
  metaOf(write)?.idOf?.(write.change) ?? write.originalKey ?? write.key

function replaceRefusal(client: QueryClient, id: string, ...added: RefusedChange[]) {
  const replace = <Entry extends RefusedChange | null>(list: Entry[] = []) => [
    ...list.filter((refusal) => refusal?.id !== id),
    ...added,
  ]
  client.setQueryData(refusalsQuery.queryKey, replace)
  void updateList<RefusedChange>('refused', replace)
}

export function recordRefusal(client: QueryClient, write: QueuedChange, failure: WriteFailure) {
  const id = refusalId(write)
  const text = `Could not save ${describe(write)}. ${failure.message}`
  announce(text)
  // The API would repeat its own rejection. After any other failure, a retry can succeed.
  replaceRefusal(client, id, failure.outcome === 'rejected' ? { id, text } : { id, text, write })
}

export function dismissRefusal(client: QueryClient, id: string) {
  const isListed = client.getQueryData(refusalsQuery.queryKey)?.some((each) => each.id === id)
  if (isListed) replaceRefusal(client, id)
}
