import { setTimeout as sleep } from 'node:timers/promises'
import { seedTodos } from '../../contract/seed'
import { type Size, SIZES } from '../metrics'
import type { Bench, Measure } from '../run'
import { interleave } from '../statistics'
import { startRelay, type Gate } from '../../contract/probes/relay'
import { asSubject, dirsOf, type LessonSubject } from '../support/subjects'
import { findRow, type Row, tick } from '../support/tick'
import { newVisitor, type Visitor } from '../support/visitor'

const WARM_UPS = 2
/** A tick is short and noisy, so it is repeated more than the other timings. */
const TICKS_A_REPEAT = { 100: 2, 1000: 5 }
/** Here the server shares the browser's cores. The delay moves the server's work to after the paint. */
const REQUEST_DELAY_MS = 60
const delayRequests: Gate = (_chunk, direction) =>
  direction === 'requests' ? sleep(REQUEST_DELAY_MS) : undefined

type List = { name: string; size: Size; visitor: Visitor; row: Row }

async function fillLists(bench: Bench, { name, dir, lesson }: LessonSubject): Promise<List[]> {
  bench.progress(`filling the lists of ${name}`)
  const app = await bench.serve(dir)
  const { url, close } = await startRelay(app.url, { gateFor: () => delayRequests })
  bench.defer(close)

  const filled = SIZES.map(async (size) => {
    const visitor = await newVisitor(bench, url, { probe: 'paint' })
    await seedTodos(visitor, size, { lesson, sql: bench.sql })
    await visitor.saved()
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
  apps: dirsOf,
  async run(bench) {
    const filled = await bench.twoAtOnce(bench.lessons.map(asSubject), (one) =>
      fillLists(bench, one),
    )

    for (const size of SIZES) {
      const lists = filled.flat().filter((list) => list.size === size)
      const rounds = bench.repeats * TICKS_A_REPEAT[size]
      bench.progress(`${rounds} rounds with ${size} todos`)
      for (const { name, visitor, row } of interleave(lists, rounds)) {
        await bench.attempt(name, async () => {
          bench.record(name, { [`clickToPaint@${size}`]: await tick(visitor, row) })
        })
      }
      await Promise.all(lists.map(({ visitor }) => visitor.close()))
    }
  },
}
