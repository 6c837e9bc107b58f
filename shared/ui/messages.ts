import type { Failure } from '../domain/failure'

// The page shows one message at a time. As with a toast library, any code in the browser may call
// `announce`, in or out of React.

export type Message = {
  id: number
  text: string
  /** A confirmation goes after a few seconds. The others stay until the visitor moves on. */
  tone: 'problem' | 'confirmation' | 'notice'
  reload?: boolean
}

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

export function announceFailure({ message, reload }: Failure) {
  show({ id: ++lastId, text: message, tone: 'problem', reload })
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
