/** The site's page has another origin, so it cannot read a frame's address by itself. */
export function watchAddress(onChange: () => void): void {
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method]
    history[method] = (...args) => {
      original.apply(history, args)
      onChange()
    }
  }
  window.addEventListener('popstate', onChange)
}
