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
  /** Where the view's forms post when no script is there to call its callbacks. */
  action?: FormAction
  /** The server's answer to the last post, if it refused. */
  failure?: Failure | null
}

/** Anything. If it is a promise of `false`, the save failed and the view gives the text back. */
export type SaveResult = unknown
