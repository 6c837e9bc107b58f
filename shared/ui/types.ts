import type { Failure } from '../domain/changes'

export type Status = 'loading' | 'ready' | 'failed'

/** For a view whose state is fetched. Leave both out when the state is simply there. */
export type LoadProps = {
  status?: Status
  onRetry?: () => void
}

export type FormAction = (form: FormData) => void

/** For a view that works with JavaScript off. Leave both out when it does not. */
export type PostProps = {
  /** Where the view's forms post when JavaScript is off. */
  action?: FormAction
  /** The server's answer to the last post, if it refused. */
  failure?: Failure | null
}

/** What a save callback returns. A promise of `false` means failure, and the view restores the text. */
export type SaveResult = unknown
