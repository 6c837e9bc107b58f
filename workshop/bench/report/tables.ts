import { atBothSizes, describe, formatNumber, type Metric, type TableStep } from '../metrics'
import {
  type Failure,
  measuredLessons,
  medianOf,
  OTHER_SUBJECTS,
  type Results,
  type Run,
} from '../results'
import { type Figure, sum } from '../statistics'
import { UNMAPPED } from '../support/source-map'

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
    `tickQueries@${size}`,
  )

/** The last column compares the medians of the step's two times. */
const tableStep =
  (step: TableStep): Table =>
  (results) => {
    const costs = (['Bytes', 'Queries', 'Time'] as const).map(
      (cost) => `table${step}${cost}` as const,
    )
    const [headings = [], ...rows] = figures(...costs.flatMap(atBothSizes))(results)
    function growthOf(subject = '') {
      const [short, long] = atBothSizes(`table${step}Time`).map((time) =>
        medianOf(results, subject, time),
      )
      return short && long ? `${formatNumber(long / short)}×` : '–'
    }
    return [[...headings, 'Time grows'], ...rows.map((row) => [...row, growthOf(row[0])])]
  }

/** The columns of the table of packages. Every other origin is a library. */
const ORIGINS = {
  React: ['React'],
  'Next.js': ['Next.js', 'next/link', UNMAPPED],
  'shared/': ['shared/ui', 'shared/domain'],
  'The lesson': ['The lesson'],
}

const packages: Table = (results) => [
  ['App', ...Object.keys(ORIGINS), 'Libraries', 'Those of 1 KB or more'],
  ...subjectsOf(results).flatMap((subject) => {
    const parts = Object.entries(results.figures[subject] ?? {})
      .filter(([metric]) => metric.startsWith('package:'))
      .map(([metric, figure]) => ({
        origin: describe(metric as Metric).label,
        size: figure?.median ?? 0,
      }))
      .sort((a, b) => b.size - a.size)
    if (parts.length === 0) return []

    const total = (some: typeof parts) =>
      some.length > 0 ? sum(some.map(({ size }) => size)).toFixed(1) : '–'
    const columns = Object.values(ORIGINS)
    const libraries = parts.filter(({ origin }) => !columns.flat().includes(origin))
    const large = libraries.filter(({ size }) => size >= 1)
    return [
      [
        nameOf(subject),
        ...columns.map((origins) => total(parts.filter(({ origin }) => origins.includes(origin)))),
        total(libraries),
        large.map(({ origin, size }) => `${origin} ${size.toFixed(1)}`).join(', ') || '–',
      ],
    ]
  }),
]

const conditions = (run: Run, failures: Failure[] = []) => [
  ['Condition', 'This run'],
  ['Date', run.date],
  ...Object.entries(run.conditions),
  ...failures.map(({ measure, subject }) => ['Failed', `\`${measure}\`, for ${nameOf(subject)}`]),
]

const addedRuns: Table = (results) => [
  ['Measure', 'Date', 'Processor', 'Load before the run', 'Repeats'],
  ...Object.entries(results.addedRuns ?? {}).map(([measure, { date, conditions }]) => [
    `\`${measure}\``,
    date,
    ...['Processor', 'Load before the run', 'Repeats'].map((name) => conditions[name] ?? '–'),
  ]),
]

/** Keyed by the name in each table's markers in docs/benchmarks.md. */
export const TABLES: Record<string, Table> = {
  conditions: (results) => conditions(results, results.failures),
  size: figures('lines', 'javascript', 'javascriptPrefetched'),
  packages,
  worker: figures('firstVisit', 'firstVisitWorker', 'laterVisit', 'laterVisitWorker'),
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
  'open-list': figures(...atBothSizes('openQueries'), ...atBothSizes('openBytes')),
  paint: figures(...atBothSizes('clickToPaint')),
  'other-device': figures('roundTrip', 'otherDevice'),
  streams: figures('listeners', 'oneStreamMemory', 'streamsMemory'),
  returning: figures('returnCached', 'returnUncached'),
  server: figures(...atBothSizes('requestsPerSecond'), 'serverMemory'),
  'table-size': figures('tableJavascript', ...atBothSizes('tableHtml')),
  'table-search': tableStep('Search'),
  'table-next': tableStep('Next'),
  'table-seen': tableStep('Seen'),
  'table-bulk': tableStep('Bulk'),
  'table-slow': figures('tableNextSlow', 'tableSeenSlow'),
  paging: figures('pagingTable', 'pagingList', 'pagingGain'),
  startup: figures('firstPage'),
  site: figures('nextLesson', 'siteMemory'),
  inspector: figures('inspectorClosed', 'inspectorOpen'),
  'added-run': addedRuns,
}
