import { unstable_rethrow } from 'next/navigation'
import type { Failure } from '@shared/domain/changes'

/** An action's call rejects when the network fails. Uncaught, that would replace the whole page. */
export function noAnswer(error: unknown): Failure {
  // It also rejects when the action redirects, and that must go on to the router.
  unstable_rethrow(error)
  return { message: 'Could not save. The server did not answer; reload to see what is stored.' }
}
