'use client'

import type { RefusedChange } from '../../domain/stored-changes'
import './queue.css'

type Props = {
  /** How many changes wait for the server. */
  queued: number
  refused: RefusedChange[]
  onDismiss: (id: string) => void
}

/** Stands below the header: the changes that wait, and those that the server refused. */
export function QueueView({ queued, refused, onDismiss }: Props) {
  return (
    <aside className="queue" aria-label="Unsent changes">
      <div aria-live="polite">
        {queued > 0 && (
          <p className="queued" data-testid="queued">
            {queued === 1 ? '1 change is' : `${queued} changes are`} waiting to be sent
          </p>
        )}
      </div>
      {refused.map(({ id, text }) => (
        <div key={id} className="refused">
          <p data-testid="refused">{text}</p>
          <button type="button" onClick={() => onDismiss(id)}>
            Dismiss
          </button>
        </div>
      ))}
    </aside>
  )
}
