import { useLayoutEffect, useRef, type FocusEvent, type RefObject } from 'react'

/** Props for a container. When a render removes its focused control, `fallback` takes the focus. */
export function useFocusFallback(fallback: RefObject<HTMLElement | null>) {
  const focused = useRef<Element>(null)

  useLayoutEffect(() => {
    if (!focused.current || focused.current.isConnected) return
    focused.current = null
    if (document.activeElement === document.body) fallback.current?.focus({ preventScroll: true })
  })

  return {
    onFocus: ({ target }: FocusEvent) => void (focused.current = target),
    onBlur: () => void (focused.current = null),
  }
}
