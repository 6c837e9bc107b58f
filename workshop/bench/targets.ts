import { listLessons, type Trait } from '../catalogue/lessons'
import {
  describe,
  formatNumber,
  type Metric,
  type SizedMetric,
  SIZES,
  times,
  withUnit,
} from './metrics'
import { measuredLessons, medianOf, type Results, subjectOf } from './results'

export type Verdict = {
  measure: string
  subject: string
  target: string
  measured: string
  met: boolean
}

const JAVASCRIPT = 'JavaScript on `/todos`, against the empty app'
const ROWS = 'Rows rendered for a tick among 1,000, before the answer'
const PAINT = 'Click to paint with 1,000 todos, against the minimal list'
const GROWTH = 'The cost that grows most, from 100 to 1,000 todos'
const OPENING = 'Opening a lesson, against `next dev` on the empty app'
const QUERIES = {
  openQueries: 'Queries to open the list, from 100 to 1,000 todos',
  tickQueries: 'Queries for a tick, from 100 to 1,000 todos',
}

/** The targets that most lessons have, each with the heading of its column in the report. */
export const COLUMNS = {
  [JAVASCRIPT]: 'JavaScript',
  [ROWS]: 'Rows',
  [PAINT]: 'Click to paint',
  [GROWTH]: 'Growth',
  [QUERIES.openQueries]: 'Queries to open',
  [QUERIES.tickQueries]: 'Queries for a tick',
  [OPENING]: 'Opening',
}

/** Lessons with one of these put a write's answer in their cache, and do not read the list again. */
const SMALL_TICKS: Trait[] = ['prefetchedQueries', 'offlineQueue']

const COSTS: Partial<Record<SizedMetric, string>> = {
  tickViews: 'views rendered',
  tickRows: 'rows rendered',
  tickRequests: 'requests of a tick',
  tickBytes: 'traffic of a tick',
  openBytes: 'traffic to open the list',
  clickToPaint: 'click to paint',
  requestTime: 'time of a request',
  requestsPerSecond: 'server time under load',
}

/** Compares the results with each target. What was not measured, or has no budget, gets no verdict. */
export function judge(results: Results, catalogue = listLessons()): Verdict[] {
  const lessons = measuredLessons(results)
  const lessonOf = (subject: string) => catalogue.find((one) => subjectOf(one) === subject)
  const median = (subject: string, metric: Metric) => medianOf(results, subject, metric)

  function against(
    floor: string,
    metric: Metric,
    measure: string,
    bound: 'at most' | 'at least',
    limit: number | undefined,
    subject: string,
    floorMetric = metric,
  ): Verdict[] {
    const [value, base] = [median(subject, metric), median(floor, floorMetric)]
    if (value === undefined || !base || limit === undefined) return []
    const ratio = value / base
    const met = bound === 'at most' ? ratio <= limit : ratio >= limit
    // A near miss must not be rounded into the target itself.
    const measured = times(ratio, !met && times(ratio) === times(limit) ? 4 : 2)
    return [{ measure, subject, target: `${bound} ${times(limit)}`, measured, met }]
  }

  function rows(subject: string): Verdict[] {
    const count = median(subject, 'tickRowsAtOnce@1000')
    if (count === undefined) return []
    return [
      { measure: ROWS, subject, target: '1', measured: formatNumber(count), met: count === 1 },
    ]
  }

  function growth(subject: string): Verdict[] {
    const [steepest] = Object.entries(COSTS)
      .flatMap(([name, label]) => {
        const [small, large] = SIZES.map((size) =>
          median(subject, `${name as SizedMetric}@${size}`),
        )
        if (small === undefined || large === undefined || small + large === 0) return []
        // A rate is the one figure that falls as its cost rises.
        return [{ label, ratio: name === 'requestsPerSecond' ? small / large : large / small }]
      })
      .sort((a, b) => b.ratio - a.ratio)
    if (!steepest) return []
    const measure = GROWTH
    const measured = `${times(steepest.ratio)} (${steepest.label})`
    return [{ measure, subject, target: 'at most 10×', measured, met: steepest.ratio <= 10 }]
  }

  function queries(name: 'openQueries' | 'tickQueries', subject: string): Verdict[] {
    const [small, large] = SIZES.map((size) => median(subject, `${name}@${size}`))
    if (small === undefined || large === undefined || small + large === 0) return []
    const measure = QUERIES[name]
    const measured = `${small}, then ${large}`
    return [{ measure, subject, target: 'no more', measured, met: large <= small }]
  }

  function memory(): Verdict[] {
    const size = median('site', 'siteMemory')
    if (size === undefined) return []
    const measure = 'Memory of the site and database'
    const measured = withUnit(size, 'MB')
    return [{ measure, subject: 'site', target: 'under 500 MB', measured, met: size < 500 }]
  }

  function traffic(subject: string): Verdict[] {
    const size = median(subject, 'tickBytes@1000')
    const hasTarget = SMALL_TICKS.some((trait) => lessonOf(subject)?.traits.includes(trait))
    if (size === undefined || !hasTarget) return []
    const measure = 'Traffic of a tick among 1,000 todos'
    return [
      { measure, subject, target: 'at most 2 KB', measured: withUnit(size, 'KB'), met: size <= 2 },
    ]
  }

  function listeners(subject: string): Verdict[] {
    const count = median(subject, 'listeners')
    if (count === undefined) return []
    const measure = 'Listening connections for 1,000 open streams'
    return [{ measure, subject, target: '1', measured: formatNumber(count), met: count === 1 }]
  }

  const device = 'A change on the other device, against the writer’s round trip'
  const goOn = 'Going on to the next lesson, against `next dev` on the empty app'
  const start = 'A second `npm start`, against `next dev` on the empty app'
  const inspect = 'A tick among 1,000 todos with the inspector open, against closed'
  const apis = lessons.filter((lesson) => median(lesson, 'prismaTime@100') !== undefined)

  return [
    ...lessons.flatMap((lesson) => {
      const limit = lessonOf(lesson)?.javascriptBudget
      return against('empty', 'javascript', JAVASCRIPT, 'at most', limit, lesson)
    }),
    ...lessons.flatMap(rows),
    ...lessons.flatMap((one) => against('list', 'clickToPaint@1000', PAINT, 'at most', 1.5, one)),
    ...lessons.flatMap(growth),
    ...lessons.flatMap((lesson) => queries('openQueries', lesson)),
    ...lessons.flatMap((lesson) => queries('tickQueries', lesson)),
    ...lessons.flatMap(traffic),
    ...lessons.flatMap(listeners),
    ...lessons.flatMap((one) =>
      against(one, 'otherDevice', device, 'at most', 2, one, 'roundTrip'),
    ),
    ...SIZES.flatMap((size) => {
      const metric = `requestsPerSecond@${size}` as const
      const measure = `Requests a second for ${describe(metric).todos}, against plain \`pg\``
      return apis.flatMap((lesson) => against('plain-pg', metric, measure, 'at least', 0.7, lesson))
    }),
    ...against('empty', 'firstPage', start, 'at most', 1, 'site'),
    ...lessons.flatMap((lesson) => against('empty', 'firstPage', OPENING, 'at most', 1.5, lesson)),
    ...against('empty', 'nextLesson', goOn, 'at most', 0.3, 'site', 'firstPage'),
    ...memory(),
    ...lessons.flatMap((one) =>
      against(one, 'inspectorOpen', inspect, 'at most', 1.5, one, 'inspectorClosed'),
    ),
  ]
}
