/** The items of a parameter, whether it is repeated, as a form sends it, or is a list such as `01,03`. */
export function listParam(url: URL, name: string): string[] {
  const items = url.searchParams
    .getAll(name)
    .join(',')
    .normalize('NFKC')
    .split(/[\s,;]+/)
  return [...new Set(items.filter(Boolean))]
}

/** A few of the items that a person typed, short enough to quote in a message. */
export function quoteItems(items: string[]): string {
  const quoted = items
    .slice(0, 3)
    .map((item) => `“${item.length > 40 ? `${item.slice(0, 40)}…` : item}”`)
  const rest = items.length > 3 ? [`${items.length - 3} more`] : []
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format([...quoted, ...rest])
}
