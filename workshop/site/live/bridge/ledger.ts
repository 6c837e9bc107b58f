import type { Exchange } from '../../session'

/** An action ends after this much idle time. Later work, such as a hot reload, is not counted. */
const QUIET = 1000

/** Each number is read from the first of its selectors that matches. */
const NUMBERS = {
  // A header that the server renders shows no optimistic update, and a smallest version has none.
  Count: ['#content [data-testid=count]', '[data-testid=header-count]', '[data-testid=count]'],
  Cart: ['[data-testid=header-cart]'],
  Todos: ['[data-testid=header-todos]'],
  Page: ['#content [data-testid=page-status]', '[data-testid=page-status]'],
}
const TRAIL_LENGTH = 6

/** Records the renders and requests of one action, from the input or reload that began it. */
export function openLedger(action: string) {
  const views: Record<string, number> = {}
  const exchanges = new Map<number, Exchange>()
  const trails: Record<string, string[]> = { Count: [], Cart: [], Todos: [], Page: [] }
  let lastActive = performance.now()
  let open = true

  const keepOpen = () => (lastActive = performance.now())

  return {
    note: '',

    /** Called on a timer. Only this ends an action, so a blocked main thread is not taken for idle. */
    tick(busy: boolean) {
      if (busy) keepOpen()
      else if (performance.now() - lastActive > QUIET) open = false
    },

    reopen() {
      open = true
      keepOpen()
    },

    addViews(names: string[]) {
      if (!open) return
      for (const name of names) views[name] = (views[name] ?? 0) + 1
      keepOpen()
    },

    /** A request belongs to the action during which it started. */
    addExchange(exchange: Exchange) {
      if (exchange.done ? !exchanges.has(exchange.id) : !open) return
      exchanges.set(exchange.id, exchange)
      keepOpen()
    },

    readNumbers(page: Document) {
      for (const [name, selectors] of Object.entries(NUMBERS)) {
        const element = selectors.map((one) => page.querySelector(one)).find(Boolean)
        const value = element?.textContent.replace(`${name} `, '')
        const trail = trails[name] ?? []
        if (value && value !== trail.at(-1)) trails[name] = [...trail, value].slice(-TRAIL_LENGTH)
      }
    },

    summary: () => ({ action, views, trails, exchanges: [...exchanges.values()] }),
  }
}
