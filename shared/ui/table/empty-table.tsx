import type { ReactNode } from 'react'
import type { TablePage } from '../../domain/table'

/** Says why there are no rows, if there are none. `children` offers sample todos. */
export function EmptyTable({ shown, children }: { shown: TablePage; children: ReactNode }) {
  if (shown.total > 0) return null

  return (
    <div className="placeholder">
      <p>{shown.hasTodos ? 'No todo matches.' : 'You have no todos yet.'}</p>
      {!shown.hasTodos && children}
    </div>
  )
}
