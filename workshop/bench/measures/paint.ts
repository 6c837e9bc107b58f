import { setTimeout as sleep } from 'node:timers/promises'
import type { Lesson } from '../../catalogue/lessons'
import { seedTodos } from '../../contract/seed'
import { type Size, SIZES } from '../metrics'
import type { Bench, Measure } from '../run'
import { interleave } from '../statistics'
import { startRelay, type Gate } from '../../contract/probes/relay'
import { asSubject, dirsOf, floor, type Subject } from '../support/subjects'
import { findRow, type Row, tick } from '../support/tick'
import { newVisitor, type Visitor } from '../support/visitor'

const WARM_UPS = 2
/** A tick is short and noisy, so it is repeated more than the other timings. The long list has the target. */
const TICKS_A_REPEAT = { 100: 2, 1000: 5 }
/** Here the server shares the browser's cores. The delay moves the server's work to after the paint. */
const REQUEST_DELAY_MS = 60
const delayRequests: Gate = (_chunk, direction) =>
  direction === 'requests' ? sleep(REQUEST_DELAY_MS) : undefined

/** The minimal list without `isolation: isolate` on its rows, to show how much that rule saves. */
const PLAIN_LIST = { ...floor('list'), name: 'list-plain' }
const NOT_ISOLATED = '.todo-list li { isolation: auto }'

const subjects = (lessons: Lesson[]) => [floor('list'), PLAIN_LIST, ...lessons.map(asSubject)]

type List = { name: string; size: Size; visitor: Visitor; row: Row }

async function fillLists(bench: Bench, { name, dir, lesson }: Subject): Promise<List[]> {
  bench.progress(`filling the lists of ${name}`)
  const app = await bench.serve(dir)
  const { url, close } = await startRelay(app.url, { gateFor: () => delayRequests })
  bench.defer(close)

  const filled = SIZES.map(async (size) => {
    const visitor = await newVisitor(bench, url, { probe: 'paint' })
    if (lesson) await seedTodos(visitor, size, { lesson, sql: bench.sql })
    else await visitor.open(`/todos?count=${size}`)
    await visitor.saved()
    if (name === PLAIN_LIST.name) await visitor.page.addStyleTag({ content: NOT_ISOLATED })
    // The first row stays done, so that "Clear completed" does not come and go while we time.
    await tick(visitor, await findRow(visitor, 0))
    const row = await findRow(visitor, 1)
    for (let turn = 1; turn < WARM_UPS; turn++) await tick(visitor, row)
    return { name, size, visitor, row }
  })
  return Promise.all(filled)
}

export const paint: Measure = {
  summary: 'click to paint',
  apps: (lessons) => dirsOf(subjects(lessons)),
  async run(bench) {
    const filled = await bench.twoAtOnce(subjects(bench.lessons), (one) => fillLists(bench, one))

    for (const size of SIZES) {
      const lists = filled.flat().filter((list) => list.size === size)
      const rounds = bench.repeats * TICKS_A_REPEAT[size]
      bench.progress(`${rounds} rounds with ${size} todos`)
      for (const { name, visitor, row } of interleave(lists, rounds)) {
        await bench.attempt(name, async () => {
          for (const [part, time] of Object.entries(await tick(visitor, row))) {
            bench.record(name, { [`${part}@${size}`]: time })
          }
        })
      }
      await Promise.all(lists.map(({ visitor }) => visitor.close()))
    }
  },
}
