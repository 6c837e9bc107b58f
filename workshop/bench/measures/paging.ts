import { PAGE_SIZE } from '../../../shared/domain/table'
import { baseOf } from '../../catalogue/graph'
import { type Lesson, listLessons } from '../../catalogue/lessons'
import type { Bench, Measure } from '../run'
import { interleave } from '../statistics'
import { LEAD_IN_MS, requestRate, type Target } from '../support/load'
import { addOtherVisitors, guestWithTodos } from '../support/stored-todos'
import { asSubject, dirsOf, withTrait } from '../support/subjects'

const TODOS = 1000
const WARM_UP_MS = 6000
/** The whole list is slow to render, and a shorter burst would hold too few responses. */
const LOAD_MS = 2000

/** Each lesson with a table, and the lesson that it adds the table to. */
const pairsIn = (lessons: Lesson[]) =>
  withTrait(lessons, 'table').flatMap((lesson) => {
    const base = baseOf(lesson, listLessons())
    return base ? { ...asSubject(lesson), base } : []
  })

async function serve(bench: Bench, dir: string, path: string, expected: string): Promise<Target> {
  const { url, port } = await bench.serve(dir)
  const target = { port, path, expected, cookie: await guestWithTodos(bench, url, TODOS) }
  await bench.sql('ANALYZE "Todo"')
  await requestRate(target, WARM_UP_MS)
  return target
}

async function rateOf(target: Target) {
  await requestRate(target, LEAD_IN_MS)
  return requestRate(target, LOAD_MS)
}

export const paging: Measure = {
  summary: 'requests a second of /table, against the whole list',
  ownPrefix: 'paging',
  apps: (lessons) => dirsOf(pairsIn(lessons).flatMap((pair) => [pair, pair.base])),
  async run(bench) {
    const pairs = pairsIn(bench.lessons)
    if (pairs.length === 0) return
    await addOtherVisitors(bench)

    const served = []
    for (const { name, dir, base } of pairs) {
      bench.progress(`warming up ${name} and ${base.folder}`)
      const targets = await bench.attempt(name, async () => ({
        page: await serve(bench, dir, '/table', `Page 1 of ${TODOS / PAGE_SIZE}`),
        list: await serve(bench, base.dir, '/todos', `Todo ${TODOS}`),
      }))
      if (targets) served.push({ name, ...targets })
    }

    for (const { name, page, list } of interleave(served, bench.repeats)) {
      await bench.attempt(name, async () => {
        const [pagingTable, pagingList] = [await rateOf(page), await rateOf(list)]
        bench.record(name, { pagingTable, pagingList, pagingGain: pagingTable / pagingList })
      })
    }
  },
}
