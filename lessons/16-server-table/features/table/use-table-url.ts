import { debounce, useQueryStates } from 'nuqs'
import { useTransition } from 'react'
import { tableParams, withTableParams, type TableParams } from './search-params'

export function useTableUrl() {
  // React keeps the old rows on the screen for as long as this transition waits for new ones.
  const [isLoading, startTransition] = useTransition()
  // `shallow: false` tells the server of each change, and the page renders again there.
  const [params, setParams] = useQueryStates(tableParams, { shallow: false, startTransition })

  /** `params.q` follows each key at once. The URL, and with it the request, waits for a pause. */
  function search(q: string) {
    void setParams({ q, page: 1 }, { limitUrlUpdates: debounce(300) })
  }

  /** The target of a link that changes some values and keeps the rest. */
  function to(changes: Partial<TableParams>) {
    return {
      href: withTableParams('/table', { ...params, ...changes }),
      // With all the values, a search that still waits for its pause is sent along.
      onFollow: () => setParams({ ...params, ...changes }, { history: 'push' }),
    }
  }

  return { params, isLoading, search, to }
}
