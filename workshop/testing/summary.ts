import { stripVTControlCharacters } from 'node:util'

export type FailedTest = { title: string; errors: string[] }
export type Counts = { passed: number; failed: number; skipped: number; failures?: FailedTest[] }
export type StageResult = Counts & { name: string; seconds: number }

const MOST_FAILURES = 10
const MOST_LINES_OF_EACH = 8

function outcome({ passed, failed, skipped }: Counts): string {
  const parts = Object.entries({ passed, failed, skipped }).filter(([, count]) => count > 0)
  return parts.map(([word, count]) => `${count} ${word}`).join(', ') || 'done'
}

/** Repeats the failures at the end, because a runner's own report can be thousands of lines back. */
function listFailures(results: StageResult[]): string[] {
  const all = results.flatMap(({ name, failures = [] }) =>
    failures.map(({ title, errors }) => {
      const lines = stripVTControlCharacters(errors.join('\n')).split('\n').filter(Boolean)
      return [`  ✗ ${name}: ${title}`, ...lines.slice(0, MOST_LINES_OF_EACH)].join('\n      ')
    }),
  )
  const more = all.length > MOST_FAILURES ? [`  …and ${all.length - MOST_FAILURES} more.`] : []
  return [...all.slice(0, MOST_FAILURES), ...more].map((text) => `${text}\n`)
}

export function formatSummary(results: StageResult[]): string {
  const sum = (key: 'passed' | 'failed' | 'seconds') =>
    results.reduce((total, result) => total + result[key], 0)
  const width = Math.max('total'.length, ...results.map(({ name }) => name.length))
  const row = (name: string, seconds: number) =>
    `  ${name.padEnd(width)}  ${seconds.toFixed(1).padStart(6)} s`

  return [
    ...listFailures(results),
    ...results.map((result) => `${row(result.name, result.seconds)}  ${outcome(result)}`),
    row('total', sum('seconds')),
    '',
    `${sum('passed')} passed, ${sum('failed')} failed`,
  ].join('\n')
}
