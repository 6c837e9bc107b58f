import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation'
import type { Failure } from '@shared/domain/failure'
import { FORM_TOO_LARGE } from '@shared/domain/forms'

/**
 * Turns a Server Action's rejection into a failure to show. Left uncaught, it would reach an error
 * boundary, which replaces the page and all that was typed into it.
 */
export function toFailure(error: unknown): Failure {
  // `redirect` and `notFound` reject too, and are not failures.
  unstable_rethrow(error)

  if (unstable_isUnrecognizedActionError(error)) {
    return {
      message: 'Could not save: the app was updated. Copy any text that you typed, then reload.',
      reload: true,
    }
  }
  if (error instanceof Error && error.message === FORM_TOO_LARGE) return { message: FORM_TOO_LARGE }
  // An error that the server threw has a digest, by which it can be found in the server's log.
  if (error instanceof Error && 'digest' in error) {
    return { message: `Could not save. The server logged an error (${String(error.digest)}).` }
  }
  return { message: 'Could not save. The server did not answer; reload to see what is stored.' }
}
