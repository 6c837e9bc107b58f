export const SIZES = [100, 1000] as const
export type Size = (typeof SIZES)[number]

export const TABLE_STEPS = ['Next', 'Seen', 'Search', 'Bulk'] as const
export type TableStep = (typeof TABLE_STEPS)[number]

export type Unit = '' | 'KB' | 'MB' | 'ms' | 's'
export type Description = { label: string; unit: Unit }

const SINGLE = {
  lines: { label: 'Lines of its own code', unit: '' },
  javascript: { label: 'JavaScript on /todos', unit: 'KB' },
  javascriptPrefetched: { label: 'With what its links prefetch', unit: 'KB' },
  counterViews: { label: 'Counter: views', unit: '' },
  counterRequests: { label: 'Counter: requests', unit: '' },
  counterBytes: { label: 'Counter: traffic', unit: 'KB' },
  cartViews: { label: 'Cart: views', unit: '' },
  cartRequests: { label: 'Cart: requests', unit: '' },
  cartBytes: { label: 'Cart: traffic', unit: 'KB' },
  returnCached: { label: 'Files in the cache', unit: 'ms' },
  returnUncached: { label: 'Cache emptied', unit: 'ms' },
  serverMemory: { label: 'Server memory', unit: 'MB' },
  firstPage: { label: 'Time to the first page', unit: 's' },
  siteMemory: { label: 'Memory of the site and database', unit: 'MB' },
  nextLesson: { label: 'Going on to the next lesson', unit: 's' },
  roundTrip: { label: 'Until the writer’s page shows it as saved', unit: 'ms' },
  otherDevice: { label: 'Until the other device shows it', unit: 'ms' },
  listeners: { label: 'Listening connections', unit: '' },
  oneStreamMemory: { label: 'Server memory, one stream', unit: 'MB' },
  streamsMemory: { label: 'Server memory, 1,000 streams', unit: 'MB' },
  firstVisit: { label: 'First visit: the page', unit: 'KB' },
  firstVisitWorker: { label: 'First visit: the worker', unit: 'KB' },
  laterVisit: { label: 'Later visit: the page', unit: 'KB' },
  laterVisitWorker: { label: 'Later visit: the worker', unit: 'KB' },
  inspectorClosed: { label: 'Inspector closed', unit: 'ms' },
  inspectorOpen: { label: 'Inspector open', unit: 'ms' },
  tableJavascript: { label: 'JavaScript on /table', unit: 'KB' },
  tableNextSlow: { label: 'The next page', unit: 'ms' },
  tableSeenSlow: { label: 'A page that was seen', unit: 'ms' },
  pagingTable: { label: '/table, requests a second', unit: '' },
  pagingList: { label: '/todos of its base, requests a second', unit: '' },
  pagingGain: { label: 'Ratio', unit: '' },
} satisfies Record<string, Description>

const STEP_COSTS = {
  Bytes: { label: 'Traffic', unit: 'KB' },
  Queries: { label: 'SQL statements', unit: '' },
  Time: { label: 'Time', unit: 'ms' },
} satisfies Record<string, Description>

const TABLE_COSTS = Object.fromEntries(
  TABLE_STEPS.flatMap((step) =>
    Object.entries(STEP_COSTS).map(([cost, description]) => [`table${step}${cost}`, description]),
  ),
) as Record<`table${TableStep}${keyof typeof STEP_COSTS}`, Description>

/** Each of these is taken at both sizes of the list. */
const SIZED = {
  tickViews: { label: 'Views', unit: '' },
  tickRowsAtOnce: { label: 'Rows before the response', unit: '' },
  tickRows: { label: 'Rows in all', unit: '' },
  tickRequests: { label: 'Requests', unit: '' },
  tickBytes: { label: 'Traffic', unit: 'KB' },
  tickQueries: { label: 'SQL statements', unit: '' },
  openQueries: { label: 'SQL statements', unit: '' },
  openBytes: { label: 'Traffic', unit: 'KB' },
  clickToPaint: { label: 'Click to paint', unit: 'ms' },
  requestsPerSecond: { label: 'Requests a second', unit: '' },
  tableHtml: { label: 'First HTML', unit: 'KB' },
  ...TABLE_COSTS,
} satisfies Record<string, Description>

export type SizedMetric = keyof typeof SIZED
export type Metric = keyof typeof SINGLE | `${SizedMetric}@${Size}` | `package:${string}`

export const atBothSizes = (name: SizedMetric) => SIZES.map((size): Metric => `${name}@${size}`)

export function describe(metric: Metric): Description & { todos?: string } {
  if (metric.startsWith('package:')) return { label: metric.slice('package:'.length), unit: 'KB' }
  const [name, size] = metric.split('@')
  if (!size) return SINGLE[name as keyof typeof SINGLE]
  return { ...SIZED[name as SizedMetric], todos: `${Number(size).toLocaleString('en')} todos` }
}

/** Two decimals below 10, one below 100, and none from there on. */
export function formatNumber(value: number): string {
  const maximumFractionDigits = value >= 100 ? 0 : value >= 10 ? 1 : 2
  return value.toLocaleString('en', { maximumFractionDigits })
}

export const withUnit = (value: number, unit: Unit) => `${formatNumber(value)} ${unit}`.trim()
