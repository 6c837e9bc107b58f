import { storeTodos } from '../../contract/seed'
import { type Size, SIZES, TABLE_STEPS } from '../metrics'
import type { Bench, Measure } from '../run'
import { interleave, sum } from '../statistics'
import { serveMetered, SILENCE_MS } from '../support/metered'
import { kilobytes, scriptsOf } from '../support/scripts'
import { SLOW_MOBILE, startSlowNetwork } from '../support/slow-network'
import { addOtherVisitors } from '../support/stored-todos'
import { asSubject, dirsOf, type LessonSubject, withTrait } from '../support/subjects'
import { STEPS } from '../support/table-steps'
import { newVisitor } from '../support/visitor'

/** A step is short and noisy, so it is repeated more than the other timings. */
const ROUNDS_A_REPEAT = 3

type Server = Awaited<ReturnType<typeof serveMetered>>

/** A visitor with `size` todos, and what is measured on their table. */
async function openTable(bench: Bench, name: string, server: Server, size: Size) {
  const visitor = await newVisitor(bench, server.url, { probe: 'devices' })
  const owner = await storeTodos(visitor, size, bench.sql)
  const network = await startSlowNetwork(server.url, SLOW_MOBILE)
  bench.defer(network.close)

  async function takeSteps(silence: number) {
    await bench.sql('UPDATE "Todo" SET done = false WHERE "ownerId" = $1 AND done', [owner])
    await visitor.open('/table')
    const costs = []
    for (const step of TABLE_STEPS) {
      const take = () => STEPS[step](visitor).finally(() => visitor.settle(silence))
      costs.push({ step, ...(await server.costOf(visitor, take)) })
    }
    return costs
  }

  return {
    name,
    size,
    /** This also warms the server up. */
    async count() {
      const html = await (await visitor.page.request.get('/table')).text()
      bench.record(name, { [`tableHtml@${size}`]: kilobytes(html) })
      for (const { step, traffic, queries } of await takeSteps(SILENCE_MS)) {
        bench.record(name, {
          [`table${step}Bytes@${size}`]: traffic,
          [`table${step}Queries@${size}`]: queries,
        })
      }
    },
    async time() {
      for (const { step, result } of await takeSteps(50)) {
        bench.record(name, { [`table${step}Time@${size}`]: result })
      }
    },
    async timeOnSlowNetwork() {
      await visitor.open(`${network.url}/table`)
      await network.during(async () => {
        const tableNextSlow = await STEPS.Next(visitor)
        await visitor.settle(50)
        bench.record(name, { tableNextSlow, tableSeenSlow: await STEPS.Seen(visitor) })
      })
    },
  }
}

async function countLesson(bench: Bench, { name, dir }: LessonSubject) {
  bench.progress(name)
  const server = await serveMetered(bench, dir)
  const scripts = await scriptsOf(bench, server.url, { path: '/table', prefetch: false })
  bench.record(name, { tableJavascript: sum(scripts.map(({ text }) => kilobytes(text))) })

  const tables = []
  for (const size of SIZES) tables.push(await openTable(bench, name, server, size))
  await bench.sql('ANALYZE "Todo"')
  for (const table of tables) await table.count()
  return tables
}

export const table: Measure = {
  summary: 'a search, a turn of the page and a bulk action on /table',
  ownPrefix: 'table',
  apps: (lessons) => dirsOf(withTrait(lessons, 'table')),
  async run(bench) {
    const subjects = withTrait(bench.lessons, 'table').map(asSubject)
    if (subjects.length === 0) return
    await addOtherVisitors(bench)
    const tables = (await bench.twoAtOnce(subjects, (one) => countLesson(bench, one))).flat()

    const rounds = bench.repeats * ROUNDS_A_REPEAT
    bench.progress(`${rounds} rounds`)
    for (const { name, time } of interleave(tables, rounds)) await bench.attempt(name, time)

    bench.progress('on a slow network')
    const longest = tables.filter(({ size }) => size === 1000)
    for (const { name, timeOnSlowNetwork } of interleave(longest, bench.repeats)) {
      await bench.attempt(name, timeOnSlowNetwork)
    }
  },
}
