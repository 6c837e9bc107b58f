let lastCall: Promise<unknown> = Promise.resolve()

/**
 * Calls a Server Action after the earlier ones have answered. Next.js has a queue of its own, but a
 * navigation lets the waiting actions overtake the one in flight: Add, Multiply and a link could
 * be stored as Multiply, Add.
 */
export function inOrder<Result>(callAction: () => Promise<Result>) {
  const call = lastCall.then(callAction)
  lastCall = call.catch(() => {})
  return call
}
