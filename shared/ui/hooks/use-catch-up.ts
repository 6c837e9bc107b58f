import { useLayoutEffect, useReducer, useRef } from 'react'

/**
 * A hidden page is unsubscribed from every store, and would show old values for a frame on its
 * return. A render from a layout effect makes React subscribe again before the browser paints.
 */
export function useCatchUp() {
  const wasShown = useRef(false)
  const [, renderNow] = useReducer((renders: number) => renders + 1, 0)

  useLayoutEffect(() => {
    if (wasShown.current) renderNow()
    wasShown.current = true
  }, [])
}
