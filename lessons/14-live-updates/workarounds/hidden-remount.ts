/**
 * A redirect rejects the action's promise, and the router navigates whether or not that is caught.
 * Uncaught, it also mounts the old page anew, hidden, where no effect runs. The shared `Page` could
 * then not take it out of the document, and its ids and labels would be there twice.
 */
export function ignoreRedirect(error: unknown) {
  if (error instanceof Error && error.message === 'NEXT_REDIRECT') return null
  throw error
}
