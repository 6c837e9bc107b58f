import { useRouter, useSearchParams } from 'next/navigation'
import { useState, useTransition } from 'react'
import { loadTableParams, withTableParams, type TableParams } from './search-params'

export function useTableUrl() {
  const router = useRouter()
  const [isLoading, startTransition] = useTransition()
  const [params, setParams] = useState(loadTableParams(useSearchParams()))

  function to(changes: Partial<TableParams>) {
    const href = withTableParams('/table', { ...params, ...changes })
    return {
      href,
      onFollow() {
        setParams({ ...params, ...changes })
        startTransition(() => router.push(href, { scroll: false }))
      },
    }
  }

  return { params, isLoading, search: (q: string) => to({ q, page: 1 }).onFollow(), to }
}
