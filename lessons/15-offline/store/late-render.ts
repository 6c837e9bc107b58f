import { defaultScheduler, notifyManager } from '@tanstack/react-query'

// TanStack Query tells React of a change in a timer. The browser can draw a frame before that, in
// which the checkbox that was just ticked is empty again.

/** Runs `change`, and has React render its effect before the next frame. */
export function renderAtOnce<Result>(change: () => Result) {
  notifyManager.setScheduler(queueMicrotask)
  try {
    return change()
  } finally {
    notifyManager.setScheduler(defaultScheduler)
  }
}
