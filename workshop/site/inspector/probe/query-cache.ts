import type { QueryCacheNotifyEvent, QueryClient } from '@tanstack/react-query'
import type { Draft } from '../protocol'
import { entryFor } from '../values/changes'
import { nameOfQueryKey } from '../values/decode'
import { toContents, toJson, withUniqueNames } from '../values/json'
import { detailOf } from '../values/preview'
import type { Journal } from './journal'

/** What the app did to an entry, by the name of the method. A fetch shows as a request instead. */
function methodOf(event: QueryCacheNotifyEvent): string | undefined {
  if (event.type !== 'updated') return undefined
  if (event.action.type === 'invalidate') return 'invalidateQueries'
  if (event.action.type === 'success' && event.action.manual) return 'setQueryData'
}

/** TanStack Query's cache. */
export function watchQueryCache(journal: Journal) {
  const watched = new WeakSet<QueryClient>()
  let mounted: QueryClient[] = []

  function read() {
    const entries = mounted.flatMap((client): [string, unknown][] => [
      ...client
        .getQueryCache()
        .getAll()
        // Newest first, so that a table's latest page is in view.
        .reverse()
        .map(({ queryKey, state }): [string, unknown] => [nameOfQueryKey(queryKey), state.data]),
      // The writes that the server has not confirmed yet.
      ...client
        .getMutationCache()
        .findAll({ status: 'pending' })
        .map(({ state }): [string, unknown] => ['pending mutation', state.variables ?? true]),
    ])
    return () => toContents(withUniqueNames(entries))
  }

  function note(label?: string, variables?: unknown) {
    if (!journal.isRecording) return
    const contents = read()
    journal.note((hold) => {
      const changes = hold('cache', contents())
      const detail = variables === undefined ? undefined : detailOf(toJson(variables))
      const action: Draft[] = label ? [{ kind: 'action', label, detail, changes }] : []
      return [...action, ...entryFor('cache', changes)]
    })
  }

  function watch(client: QueryClient) {
    watched.add(client)
    client.getQueryCache().subscribe((event) => {
      if (event.type.startsWith('observer')) return
      const method = methodOf(event)
      note(method && `${method} ${nameOfQueryKey(event.query.queryKey)}`)
    })
    client.getMutationCache().subscribe((event) => {
      // A mutation that is restored from storage is pending from the start.
      if (event.type === 'added' && event.mutation.state.status === 'pending') return note()
      if (event.type !== 'updated') return
      const { action, mutation } = event
      // A mutation is marked as pending a second time, with what `onMutate` returned.
      if (action.type === 'pending' && action.context !== undefined) return
      const label = `mutation ${action.type} ${nameOfQueryKey(mutation.options.mutationKey)}`.trim()
      note(label, mutation.state.variables)
    })
  }

  return {
    isNew: (client: QueryClient) => !mounted.includes(client),

    mounted(clients: QueryClient[], { quietly = false } = {}) {
      const isSame = !clients.some(this.isNew)
      mounted = clients
      clients.filter((client) => !watched.has(client)).forEach(watch)
      if (quietly && clients.length > 0) journal.baseline('cache', read())
      else if (!isSame) note()
    },
  }
}
