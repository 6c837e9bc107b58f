import { notifyManager } from '@tanstack/react-query'

// By default TanStack Query tells React of a change in a timer. A busy browser handles the next key
// first, so a controlled input would start from its old value, and one key press would be lost.
export function notifyBeforeNextEvent() {
  notifyManager.setScheduler(queueMicrotask)
}
