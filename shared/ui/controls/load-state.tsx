import type { LoadProps } from '../types'

/** Says that `subject`, such as "the catalogue", is loading or has failed to load. */
export function LoadState({ subject, status, onRetry }: LoadProps & { subject: string }) {
  if (status === 'loading') {
    return (
      <p className="placeholder loading">
        Loading {subject}…<noscript>This needs JavaScript. Turn it on, then reload.</noscript>
      </p>
    )
  }

  return (
    <div className="placeholder" role="alert">
      <p>Could not load {subject}. The server failed, or its database is not answering.</p>
      <button type="button" onClick={() => onRetry?.()}>
        Try again
      </button>
    </div>
  )
}
