'use client'

import type { QueuedChange, RefusedChange } from '../../domain/stored-changes'
import './queue.css'

const CAUSES = {
  offline: 'You are offline. ',
  server: 'The server is not answering. ',
  fault: 'The server is failing. ',
}

type Props = {
  /** How many changes wait for the server. */
  queued: number
  /** Why they wait. Left out while they are being sent. */
  cause?: keyof typeof CAUSES
  refused: RefusedChange[]
  onRetry: (write: QueuedChange) => void
  onDismiss: (id: string) => void
}

/** Stands below the header: how many changes wait, and each that has failed. */
export function QueueView({ queued, cause, refused, onRetry, onDismiss }: Props) {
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
      {refused.map(({ id, text, write }) => (
        <div key={id} className="refused">
          <p data-testid="refused">{text}</p>
          {write && (
            <button type="button" onClick={() => onRetry(write)}>
              Retry
            </button>
          )}
          <button type="button" onClick={() => onDismiss(id)}>
            Dismiss
          </button>
        </div>
      ))}
    </aside>
  )
}
