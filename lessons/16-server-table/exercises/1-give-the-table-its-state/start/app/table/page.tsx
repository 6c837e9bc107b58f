import type { SearchParams } from 'nuqs/server'
import { readTablePage } from '@shared/server/table'
import { getTodo } from '@shared/server/todos'
import { loadTableParams } from '../../features/table/search-params'
import { Table } from '../../features/table/table'
import { currentOwner } from '../../server/current-owner'

export const instant = false

export default async function TablePage({ searchParams }: { searchParams: Promise<SearchParams> }) {
  // TODO 1. Take the query from the URL too.
  const { edit } = await loadTableParams(searchParams)
  const query = { q: '', filter: 'all', sort: 'added', page: 1 } as const

  const owner = await currentOwner()
  const [stored, todo] = await Promise.all([
    readTablePage(owner, query),
    edit ? getTodo(owner, edit) : null,
  ])

  return <Table stored={stored} editing={edit ? { id: edit, todo } : null} />
}
