import { unstable_rethrow } from 'next/navigation'
import type { Failure } from '@shared/domain/changes'

let lastCall: Promise<unknown> = Promise.resolve()

/** Calls a Server Action after those before it, and gives a failure instead of rejecting. */
export async function callAction(action: () => Promise<Failure | null>): Promise<Failure | null> {
  // Next.js sends actions one at a time, until a navigation lets the rest overtake the first.
  const call = lastCall.then(action)
  lastCall = call.catch(() => {})

  try {
    const failure = await call
    // After a navigation, Next.js drops the action's page and asks for another, a moment after it
    // gives this answer. Staying in the transition until then keeps the old value from flashing.
    await new Promise((resolve) => setTimeout(resolve))
    return failure
  } catch (error) {
    // A redirect arrives as a rejection too, and must go on to the router.
    unstable_rethrow(error)
    return { message: 'Could not save. The server did not answer; reload to see what is stored.' }
  }
}
