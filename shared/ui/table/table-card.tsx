import { useRef, type ReactNode } from 'react'
import type { TablePage } from '../../domain/table'
import { useFocusFallback } from '../hooks/use-focus-fallback'
import './table.css'

/** The table's frame, with the edit form above it. When that form closes, the table takes the focus. */
export function TableCard({ editor, children }: { editor?: ReactNode; children: ReactNode }) {
  const card = useRef<HTMLDivElement>(null)

  return (
    <div className="stack" {...useFocusFallback(card)}>
      {editor}
      <div ref={card} className="card table-card" tabIndex={-1}>
        {children}
      </div>
    </div>
  )
}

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
