import type { BrowserContext } from '@playwright/test'

export type BrowserConsole = ReturnType<typeof watchConsole>

/** Collects the console errors and warnings of every tab in the contexts that it watches. */
export function watchConsole() {
  const logged: { text: string; from?: string }[] = []
  // Intercepting requests turns the browser's cache off, and `next dev` then warns of that.
  const allowed = [/is rendering with server caches disabled/]

  return {
    watch(context: BrowserContext) {
      context.on('weberror', (error) => logged.push({ text: `Uncaught: ${error.error().message}` }))
      context.on('console', (message) => {
        if (!['error', 'warning'].includes(message.type())) return
        logged.push({ text: message.text(), from: message.location().url })
      })
    },
    allow: (...patterns: RegExp[]) => void allowed.push(...patterns),
    unexpected: () =>
      logged
        .filter(({ text }) => !allowed.some((pattern) => pattern.test(text)))
        .map(({ text, from }) => (from ? `${text} (${from})` : text)),
  }
}
