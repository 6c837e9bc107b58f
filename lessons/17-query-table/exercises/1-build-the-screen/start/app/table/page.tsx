import { Table } from '../../features/table/table'

export const instant = false

// TODO 2b. Parse the page's `searchParams` with `loadTableParams`, and prefetch their rows.
// `readTablePage`, in @shared/server/table, reads them from the database.
export default function TablePage() {
  return <Table />
}
