import { useCallback, useLayoutEffect, useRef } from 'react'

/** A function that never changes and always calls the latest `callback`, so `memo` can skip a row. */
export function useStableCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
) {
  const latest = useRef(callback)
  useLayoutEffect(() => {
    latest.current = callback
  })
  return useCallback((...args: Args) => latest.current(...args), [])
}
