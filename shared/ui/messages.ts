// The page's one message, in the manner of a toast library: call `announce` from anywhere in the
// browser, in or out of React.

export type Message = { id: number; text: string; tone: 'problem' | 'confirmation' }

let current: Message | null = null
let lastId = 0
const listeners = new Set<() => void>()

function show(message: Message | null) {
  // On the server this module is shared by every visitor, so it must hold nothing there.
  if (typeof window === 'undefined') return
  current = message
  listeners.forEach((listener) => listener())
}

export function announce(text: string, tone: Message['tone'] = 'problem') {
  show({ id: ++lastId, text, tone })
}

export function clearMessage() {
  show(null)
}

/** Announces the problem if there is one. Otherwise clears the last message and makes the change. */
export function unlessRefused(problem: string | null, change: () => unknown) {
  if (problem) return announce(problem)
  clearMessage()
  change()
}

export function getMessage() {
  return current
}

export function subscribeToMessage(listener: () => void) {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}
