import { useSearchParams } from 'next/navigation'
import { useState } from 'react'
import { loadTableParams, withTableParams, type TableParams } from './search-params'

export function useTableUrl() {
  const searchParams = useSearchParams()
  const [params, setParams] = useState(loadTableParams(searchParams))

  function search(q: string) {
    setParams({ ...params, q, page: 1 })
  }

  function to(changes: Partial<TableParams>) {
    return {
      href: withTableParams('/table', { ...params, ...changes }),
      onFollow: () => setParams({ ...params, ...changes }),
    }
  }

  return { params, search, to }
}
