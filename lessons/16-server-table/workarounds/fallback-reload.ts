import { useEffect } from 'react'
import { announceFailure, getMessage } from '@shared/ui/messages'

export const OUT_OF_DATE =
  'This page is out of date: the server did not answer, or the app was updated. Copy any text that you typed, then reload.'

function offerReload() {
  // A write that was rejected for the same cause has said more.
  if (!getMessage()?.reload) announceFailure({ message: OUT_OF_DATE, reload: true })
}

/**
 * When a newer release responds to an action or a refresh, or a refresh fails, Next.js loads the page
 * again with `location.replace`, and typed text is lost. While `isWaiting`, this cancels that load.
 */
export function useNoFallbackReload(isWaiting: boolean) {
  useEffect(() => {
    if (!isWaiting || !('navigation' in window)) return

    function cancel(event: NavigateEvent) {
      const { url, sameDocument } = event.destination
      if (event.navigationType !== 'replace' || sameDocument || url !== location.href) return
      event.preventDefault()
      // Next.js is in the middle of a render.
      queueMicrotask(offerReload)
    }
    navigation.addEventListener('navigate', cancel)
    return () => navigation.removeEventListener('navigate', cancel)
  }, [isWaiting])
}
