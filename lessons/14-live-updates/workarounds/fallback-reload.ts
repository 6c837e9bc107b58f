import { useEffect } from 'react'

/**
 * When a refresh fails, or a newer release answers it, Next.js loads the page again with
 * `location.replace`, and typed text is lost. While `isWaiting`, this cancels that load.
 */
export function useNoFallbackReload(isWaiting: boolean, onCancel: () => void) {
  useEffect(() => {
    if (!isWaiting || !('navigation' in window)) return

    function cancel(event: NavigateEvent) {
      const { url, sameDocument } = event.destination
      if (event.navigationType !== 'replace' || sameDocument || url !== location.href) return
      event.preventDefault()
      // Next.js is in the middle of a render.
      queueMicrotask(onCancel)
    }
    navigation.addEventListener('navigate', cancel)
    return () => navigation.removeEventListener('navigate', cancel)
  }, [isWaiting, onCancel])
}
