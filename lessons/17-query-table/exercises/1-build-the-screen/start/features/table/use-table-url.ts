import { withTableParams, type TableParams } from './search-params'

export function useTableUrl() {
  // TODO 1a. Read these from the URL with nuqs. The parsers are `tableParams`.
  const params: TableParams = { q: '', filter: 'all', sort: 'added', page: 1, edit: null }

  // TODO 1b. Put the search into the URL, and return to page 1. Add no step to history.
  function search(_q: string) {}

  /** The target of a link that changes some values and keeps the rest. */
  function to(changes: Partial<TableParams>) {
    return {
      href: withTableParams('/table', { ...params, ...changes }),
      // TODO 1c. Put the changes into the URL, as a step in history.
      onFollow: () => {},
    }
  }

  return { params, search, to }
}
