'use client'

import { describeChange } from '../../domain/describe-change'
import type { QueuedChange } from '../../domain/stored-changes'
import './queue.css'

type Props = {
  writes: QueuedChange[]
  /** Why the last request failed. Left out while the writes are being sent. */
  cause?: string
  onDiscard: (write: QueuedChange) => void
}

/** Stands below the page, where a new row moves no control: each change that waits. */
export function WaitingView({ writes, cause, onDiscard }: Props) {
  return (
    <aside className="waiting" aria-labelledby="waiting">
      <h2 id="waiting">Waiting to be sent</h2>
      {cause && <p>{cause} The app keeps trying.</p>}
      <ol>
        {writes.map((write) => (
          <li key={write.key} data-testid="waiting">
            <p id={`waiting-${write.key}`}>{describeChange(write.change)}</p>
            <button
              type="button"
              aria-describedby={`waiting-${write.key}`}
              onClick={() => onDiscard(write)}
            >
              Discard
            </button>
          </li>
        ))}
      </ol>
    </aside>
  )
}
