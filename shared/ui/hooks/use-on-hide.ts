import { useLayoutEffect, useRef } from 'react'
import { useStableCallback } from './use-stable-callback'

/** Calls `onHide` when this component has been hidden or unmounted, before the next paint. */
export function useOnHide(onHide: () => void) {
  const callOnHide = useStableCallback(onHide)
  const shown = useRef(false)

  useLayoutEffect(() => {
    shown.current = true
    return () => {
      shown.current = false
      // Strict Mode and Fast Refresh also run this clean-up, and then set the effect up again at once.
      queueMicrotask(() => shown.current || callOnHide())
    }
  }, [callOnHide])
}
