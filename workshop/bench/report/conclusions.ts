import { type Lesson, listLessons } from '../../catalogue/lessons'
import { describe, formatNumber, type Metric, withUnit } from '../metrics'
import { medianOf, type Results, shortName, subjectOf } from '../results'
import { judge } from '../targets'

/** Up to this long, an answer to a click feels immediate. */
const IMMEDIATE_MS = 100

const list = new Intl.ListFormat('en-GB')
const named = (subjects: string[]) => list.format(subjects.map(shortName))

/** What a person choosing should take from the figures. A claim that they do not bear out is left out. */
export function conclude(results: Results, catalogue = listLessons()): string[] {
  /** The medians of the lessons that pass `test`, or undefined if none of them was measured. */
  function range(metric: Metric, test: (lesson: Lesson) => boolean = () => true, less = 0) {
    const measured = catalogue.filter(test).flatMap((lesson) => {
      const median = medianOf(results, subjectOf(lesson), metric)
      return median === undefined ? [] : [{ subject: subjectOf(lesson), value: median - less }]
    })
    const sorted = measured.toSorted((a, b) => a.value - b.value)
    const [least, most] = [sorted[0], sorted.at(-1)]
    if (!least || !most) return undefined

    const [from, to] = [formatNumber(least.value), withUnit(most.value, describe(metric).unit)]
    return {
      least: least.value,
      most: most.value,
      text: from === formatNumber(most.value) ? to : `${from} to ${to}`,
      lessons: named(measured.map(({ subject }) => subject)),
      ends: `the least in ${shortName(least.subject)}, the most in ${shortName(most.subject)}`,
    }
  }

  const paint = range('clickToPaint@1000')
  const lines = range('lines')
  const empty = medianOf(results, 'empty', 'javascript') ?? 0
  const added = empty > 0 && range('javascript', ({ router }) => router === 'app', empty)

  function tickGrows(lesson: Lesson) {
    const bytes = (metric: Metric) => medianOf(results, subjectOf(lesson), metric) ?? 0
    return bytes('tickBytes@1000') > 2 * bytes('tickBytes@100')
  }
  const reread = range('tickBytes@1000', tickGrows)
  const patched = range(
    'tickBytes@1000',
    (one) => one.capabilities.storedOnServer && !tickGrows(one),
  )

  const inHtml = range('returnUncached', ({ capabilities }) => capabilities.stateInHtml)
  const notInHtml = range('returnUncached', ({ capabilities }) => !capabilities.stateInHtml)
  const json = range('requestsPerSecond@100', ({ traits }) => traits.includes('restApi'))
  const pages = range('requestsPerSecond@100', ({ traits }) => !traits.includes('restApi'))
  const [other, own] = [range('otherDevice'), range('roundTrip')]
  const [listeners, idle, busy] = [
    range('listeners'),
    range('oneStreamMemory'),
    range('streamsMemory'),
  ]
  const [first, later] = [range('firstVisitWorker'), range('laterVisitWorker')]

  return [
    paint &&
      paint.most < IMMEDIATE_MS &&
      `**Choose by where state must live, not by the speed of a click.** A tick among 1,000 todos is [painted](#click-to-paint) in ${paint.text} (${paint.ends}), which feels immediate in every lesson.`,
    lines &&
      added &&
      `**The approaches differ in code and in download.** A lesson has [${lines.text} lines](#size) (${lines.ends}). In the App Router it adds ${added.text} of JavaScript to the empty app’s ${withUnit(empty, 'KB')} (${added.ends}).`,
    reread &&
      `**Reading a list again after each write costs traffic that grows with it.** [A tick among 1,000 todos](#a-tick-among-1000-todos) moves ${reread.text} in ${reread.lessons}.${patched ? ` It moves ${patched.text} in ${patched.lessons}, where the list is not read again.` : ''}`,
    inHtml &&
      notInHtml &&
      inHtml.most < notInHtml.most &&
      `**State in the first HTML does not wait for scripts.** On a slow network, with an empty cache, [a returning visitor](#a-returning-visitor) sees their cart after ${inHtml.text} in ${inHtml.lessons}, and after ${notInHtml.text} in ${notInHtml.lessons}.`,
    json &&
      pages &&
      pages.most < json.least &&
      `**A server sends JSON more cheaply than it renders a page.** For 100 todos, [one server](#the-server) answers ${json.text} requests a second with JSON (${json.lessons}), and ${pages.text} with a page (${pages.lessons}).`,
    other &&
      own &&
      idle &&
      busy &&
      listeners?.most === 1 &&
      `**Live updates take one more database connection for each server, and some memory.** In ${other.lessons}, [another device](#live-updates) shows a tick after ${other.text}, and the writer’s round trip takes ${own.text}. A thousand open streams take the server from ${idle.text} to ${busy.text}.`,
    first &&
      later &&
      `**Opening offline costs a download in the background.** In ${first.lessons}, [the service worker](#what-a-service-worker-downloads) adds ${first.text} to a first visit, and ${later.text} to each later one.`,
  ].filter((conclusion) => typeof conclusion === 'string')
}

/** One line for each target that is missed, with the apps that miss it. */
export function listMisses(results: Results): string[] {
  const verdicts = judge(results)
  const misses = verdicts.filter(({ met }) => !met)
  if (verdicts.length > 0 && misses.length === 0) return ['Every target is met.']

  return [...new Set(misses.map(({ measure }) => measure))].map((measure) => {
    const subjects = misses.filter((miss) => miss.measure === measure).map(({ subject }) => subject)
    return `${measure}: ${named(subjects)}.`
  })
}
