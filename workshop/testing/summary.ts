export type Counts = { passed: number; failed: number; skipped: number }
export type StageResult = Counts & { name: string; seconds: number }

function outcome({ passed, failed, skipped }: Counts): string {
  const parts = Object.entries({ passed, failed, skipped }).filter(([, count]) => count > 0)
  return parts.map(([word, count]) => `${count} ${word}`).join(', ') || 'done'
}

export function formatSummary(results: StageResult[]): string {
  const sum = (key: 'passed' | 'failed' | 'seconds') =>
    results.reduce((total, result) => total + result[key], 0)
  const width = Math.max('total'.length, ...results.map(({ name }) => name.length))
  const row = (name: string, seconds: number) =>
    `  ${name.padEnd(width)}  ${seconds.toFixed(1).padStart(6)} s`

  return [
    ...results.map((result) => `${row(result.name, result.seconds)}  ${outcome(result)}`),
    row('total', sum('seconds')),
    '',
    `${sum('passed')} passed, ${sum('failed')} failed`,
  ].join('\n')
}
