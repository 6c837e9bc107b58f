import type { LoadProps } from '../types'

/** Stands in for `subject`, such as "the catalogue", while it loads or after it failed to. */
export function LoadState({ subject, status, onRetry }: LoadProps & { subject: string }) {
  if (status === 'loading') return <p className="placeholder loading">Loading {subject}…</p>

  return (
    <div className="placeholder" role="alert">
      <p>Could not load {subject}. The server or its database is not answering.</p>
      <button type="button" onClick={() => onRetry?.()}>
        Try again
      </button>
    </div>
  )
}
