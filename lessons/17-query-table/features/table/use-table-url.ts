import { useQueryStates } from 'nuqs'
import { tableParams, withTableParams, type TableParams } from './search-params'

export function useTableUrl() {
  // By default nuqs changes the URL in the browser alone. The query's key does the rest.
  const [params, setParams] = useQueryStates(tableParams)

  function search(q: string) {
    void setParams({ q, page: 1 })
  }

  /** The target of a link that changes some values and keeps the rest. */
  function to(changes: Partial<TableParams>) {
    return {
      href: withTableParams('/table', { ...params, ...changes }),
      onFollow: () => setParams(changes, { history: 'push' }),
    }
  }

  return { params, search, to }
}
