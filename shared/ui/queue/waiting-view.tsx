'use client'

import './queue.css'

type Props = {
  writes: { key: string; text: string }[]
  /** Why the last request failed. Left out while the writes are being sent. */
  cause?: string
  onDiscard: (key: string) => void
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
            <p id={`waiting-${write.key}`}>{write.text}</p>
            <button
              type="button"
              aria-describedby={`waiting-${write.key}`}
              onClick={() => onDiscard(write.key)}
            >
              Discard
            </button>
          </li>
        ))}
      </ol>
    </aside>
  )
}
