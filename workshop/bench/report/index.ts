import { UserError } from '../../system/errors'
import { markdownTable } from '../../system/markdown-table'
import type { Results } from '../results'
import { TABLES } from './tables'

export const REPORT_FILE = 'docs/benchmarks.md'

const NOT_MEASURED = 'Not measured yet. `npm run bench` writes this part.'
const NOT_ADDED = 'Every figure comes from that run.'

const NAMES = Object.keys(TABLES)

function render(name: string, results: Results | undefined): string | undefined {
  const rows = (results && TABLES[name]?.(results)) ?? []
  return rows.length > 1 ? markdownTable(rows) : undefined
}

/** Returns the page with each table rewritten between its start and end markers. */
export function withResults(page: string, results: Results | undefined): string {
  return NAMES.reduce((text, name) => {
    const [opening, closing] = [`<!-- ${name}:start -->`, `<!-- ${name}:end -->`]
    const start = text.indexOf(opening)
    const end = text.indexOf(closing, start)
    if (start === -1 || end === -1) {
      throw new UserError(
        `${REPORT_FILE} needs these two lines for a table:\n${opening}\n${closing}`,
      )
    }
    const table = render(name, results) ?? (name === 'added-run' ? NOT_ADDED : NOT_MEASURED)
    return `${text.slice(0, start)}${opening}\n\n${table}\n\n${text.slice(end)}`
  }, page)
}

/** The tables that have something in them, for the terminal. */
export function listTables(results: Results): string {
  return NAMES.flatMap((name) => {
    const table = render(name, results)
    return table ? `${name}\n${table}` : []
  }).join('\n\n')
}
