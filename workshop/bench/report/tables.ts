import { atBothSizes, describe, formatNumber, type Metric } from '../metrics'
import { measuredLessons, medianOf, OTHER_SUBJECTS, type Results, type Run } from '../results'
import type { Figure } from '../statistics'
import { judge } from '../targets'

/** Returns a heading row, then a row for each subject that was measured. */
type Table = (results: Results) => string[][]

const nameOf = (subject: string) => OTHER_SUBJECTS[subject] ?? subject
const subjectsOf = (results: Results) => [
  ...Object.keys(OTHER_SUBJECTS),
  ...measuredLessons(results),
]

function cell(figure: Figure | undefined): string {
  if (!figure) return '–'
  const { median, low, high, runs } = figure
  const spread = runs > 1 ? ` (${formatNumber(low)}–${formatNumber(high)})` : ''
  return formatNumber(median) + spread
}

function figures(...metrics: Metric[]): Table {
  const columns = metrics.map(describe)
  const hasTwoSizes = new Set(columns.map(({ todos }) => todos)).size > 1
  const headings = columns.map(
    ({ label, unit, todos }) =>
      label + (todos && hasTwoSizes ? `, ${todos}` : '') + (unit && ` (${unit})`),
  )

  return (results) => [
    ['App', ...headings],
    ...subjectsOf(results).flatMap((subject) => {
      const row = metrics.map((metric) => results.figures[subject]?.[metric])
      return row.some(Boolean) ? [[nameOf(subject), ...row.map(cell)]] : []
    }),
  ]
}

const tick = (size: 100 | 1000) =>
  figures(
    `tickViews@${size}`,
    `tickRowsAtOnce@${size}`,
    `tickRows@${size}`,
    `tickRequests@${size}`,
    `tickBytes@${size}`,
  )

const request = (size: 100 | 1000) =>
  figures(`requestTime@${size}`, `sqlTime@${size}`, `prismaTime@${size}`)

const packages: Table = (results) => {
  const originsOf = (subject: string) =>
    (Object.keys(results.figures[subject] ?? {}) as Metric[]).filter((metric) =>
      metric.startsWith('package:'),
    )
  const subjects = subjectsOf(results).filter((subject) => originsOf(subject).length > 0)
  const sizes = (origin: Metric) => subjects.map((subject) => medianOf(results, subject, origin))
  const largest = (origin: Metric) => Math.max(...sizes(origin).map((size) => size ?? 0))

  return [
    ['Origin (KB)', ...subjects.map((subject) => /^\d+/.exec(subject)?.[0] ?? nameOf(subject))],
    ...[...new Set(subjects.flatMap(originsOf))]
      .sort((a, b) => largest(b) - largest(a))
      .map((origin) => [
        describe(origin).label,
        ...sizes(origin).map((size) => size?.toFixed(1) ?? '–'),
      ]),
  ]
}

const targets: Table = (results) => [
  ['Measure', 'App', 'Target', 'Measured', 'Verdict'],
  ...judge(results).map(({ measure, subject, target, measured, met }, index, all) => [
    measure === all[index - 1]?.measure ? '' : measure,
    nameOf(subject),
    target,
    measured,
    met ? 'met' : '**not met**',
  ]),
]

const conditions = (run: Run) => [
  ['Condition', 'This run'],
  ['Date', run.date],
  ...Object.entries(run.conditions),
]

/** Keyed by the name in each table's markers in docs/benchmarks.md. */
export const TABLES: Record<string, Table> = {
  conditions,
  size: figures('lines', 'javascript', 'javascriptPrefetched'),
  packages,
  clicks: figures(
    'counterViews',
    'counterRequests',
    'counterBytes',
    'cartViews',
    'cartRequests',
    'cartBytes',
  ),
  'tick-100': tick(100),
  'tick-1000': tick(1000),
  queries: figures(...atBothSizes('tickQueries'), ...atBothSizes('openQueries')),
  'open-list': figures(...atBothSizes('openBytes')),
  paint: figures(...atBothSizes('clickToPaint')),
  'paint-profile': figures('script@1000', 'wait@1000', 'layout@1000', 'paint@1000'),
  returning: figures('returnCached', 'returnUncached'),
  server: figures(...atBothSizes('requestsPerSecond'), 'serverMemory'),
  'request-100': request(100),
  'request-1000': request(1000),
  startup: figures('firstPage', 'serverReady', 'compiling'),
  'site-memory': figures('siteMemory', 'siteOwnMemory', 'databaseMemory'),
  inspector: figures('inspectorClosed', 'inspectorOpen'),
  'added-run': ({ addedRun }) => (addedRun ? conditions(addedRun) : []),
  targets,
}
