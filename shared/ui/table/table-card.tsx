import { useRef, type ReactNode } from 'react'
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
