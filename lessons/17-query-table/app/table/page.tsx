import type { SearchParams } from 'nuqs/server'
import { readTablePage } from '@shared/server/table'
import { loadTableParams } from '../../features/table/search-params'
import { Table } from '../../features/table/table'
import { tableQuery } from '../../features/table/table-queries'
import { prefetch } from '../../server/prefetch'
import { Prefetched } from '../../workarounds/browser-clock'

export const instant = false

export default async function TablePage({ searchParams }: { searchParams: Promise<SearchParams> }) {
  // The browser uses the same parsers and the same `tableQuery`, so it looks under the same key.
  const params = await loadTableParams(searchParams)
  const state = await prefetch((client, owner) => [
    client.query({ ...tableQuery(params), queryFn: () => readTablePage(owner, params) }),
  ])

  return (
    <Prefetched state={state}>
      <Table />
    </Prefetched>
  )
}
