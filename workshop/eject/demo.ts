// What belongs to the counter, the cart, the todos and their table, which a project's owner will delete.

/** Each feature, by the words that name its files, routes and models. The first match wins. */
const WORDS = {
  popular: /popular/i,
  counter: /counter/i,
  cart: /cart|catalogue|product|money/i,
  todos: /todo|due-date/i,
  table: /\btable\b/,
}

/** These know nothing of todos, so they stay in `shared/` for a table of the owner's own. */
const FOR_ANY_TABLE =
  /^shared\/ui\/table\/(view-link\.tsx|selection-parts\.tsx|table-card\.tsx|table\.css)$/

/** The folder in `features/` for a file that serves several of them. */
export const SEVERAL = 'demo'

export function demoFeatureNamedIn(name: string): string | undefined {
  if (FOR_ANY_TABLE.test(name)) return undefined
  return Object.entries(WORDS).find(([, words]) => words.test(name))?.[0]
}

/** The folder or file whose deletion removes `file` with the demo. Undefined if `file` stays. */
export function demoRootOf(file: string): string | undefined {
  if (file.startsWith(`features/${SEVERAL}/`)) return `features/${SEVERAL}`
  if (!/^(app|pages|features)\//.test(file)) return undefined
  const parts = file.split('/')
  const depth = parts
    .slice(0, file.startsWith('features/') ? 2 : undefined)
    .findIndex(demoFeatureNamedIn)
  return depth < 0 ? undefined : parts.slice(0, depth + 1).join('/')
}
