export type Status = 'loading' | 'ready' | 'failed'

/** For a view whose state is fetched. Leave both out when the state is simply there. */
export type LoadProps = {
  status?: Status
  onRetry?: () => void
}

/** What a save callback returns. A promise of `false` means failure, and the view restores the text. */
export type SaveResult = unknown
