import { withTableParams, type TableParams } from './search-params'

export function useTableUrl() {
  // TODO 3. Make this true while the server renders the page for a new URL.
  const isLoading = false

  // TODO 1. Get these from `useQueryStates`. The server has to hear of each change.
  const params: TableParams = { q: '', filter: 'all', sort: 'added', page: 1, edit: null }

  // TODO 2. Set the search. The field calls this for each key.
  function search(_q: string) {}

  /** The target of a link that changes some values and keeps the rest. */
  function to(changes: Partial<TableParams>) {
    return {
      href: withTableParams('/table', { ...params, ...changes }),
      // TODO 1. A click calls this. Make the changes, as a new step in history.
      onFollow: () => {},
    }
  }

  return { params, isLoading, search, to }
}
