/** The site's page has another origin, so it cannot read a frame's address by itself. */
export function watchAddress(onChange: (cause: string) => void): void {
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method]
    history[method] = (...args) => {
      original.apply(history, args)
      onChange(`history.${method}()`)
    }
  }
  window.addEventListener('popstate', () => onChange('Back or Forward'))
}
