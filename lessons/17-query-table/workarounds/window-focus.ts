import { focusManager } from '@tanstack/react-query'

// By default TanStack Query hears only `visibilitychange`. Two windows side by side are both
// visible, so a click in one would not fetch what the other has changed.
export function watchWindowFocus() {
  focusManager.setEventListener((onFocus) => {
    const events = ['visibilitychange', 'focus']
    const listener = () => onFocus()
    events.forEach((event) => window.addEventListener(event, listener))
    return () => events.forEach((event) => window.removeEventListener(event, listener))
  })
}
