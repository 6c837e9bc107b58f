'use client'

import type { RefusedChange } from '../../domain/stored-changes'
import './queue.css'

const CAUSES = { offline: 'You are offline. ', server: 'The server is not answering. ' }

type Props = {
  /** How many changes wait for the server. */
  queued: number
  /** Why they wait. Left out while they are being sent. */
  cause?: 'offline' | 'server'
  refused: RefusedChange[]
  onDismiss: (id: string) => void
}

/** Stands below the header: the changes that wait, and those that the server refused. */
export function QueueView({ queued, cause, refused, onDismiss }: Props) {
  return (
    <aside className="queue" aria-label="Unsent changes">
      <div aria-live="polite">
        {queued > 0 && (
          <p className="queued" data-testid="queued">
            {cause && CAUSES[cause]}
            {queued === 1 ? '1 change is' : `${queued} changes are`} waiting.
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
