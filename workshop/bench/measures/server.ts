import { createRequire } from 'node:module'
import type { Lesson } from '../../catalogue/lessons'
import { subjectOf } from '../results'
import type { Measure } from '../run'
import { interleave } from '../statistics'
import { floorTargets, hasApi, lessonTargets, type ListTarget } from '../support/list-targets'
import { rateOf, requestRate } from '../support/load'
import { memoryOf } from '../support/memory'
import { dirsOf, floor } from '../support/subjects'

const CONNECTIONS = 8
const LOAD_MS = 2000
/** Node.js optimises code as it runs. A new server's rate climbs for a few thousand requests. */
const WARM_UP_MS = 10_000
/** Unmeasured load that reopens the pool's connections, which closed while other apps were measured. */
const LEAD_IN_MS = 700
const PROFILE_MS = 300

const withServer = (lessons: Lesson[]) =>
  lessons.filter(({ capabilities }) => capabilities.storedOnServer)

/** A thousand other visitors with a hundred todos each, mixed as they would have arrived. */
const ADD_OTHER_VISITORS = `
  INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle")
  SELECT 'other:guest:' || md5((n % 1000)::text), gen_random_uuid(), 'Other ' || n, 'other ' || n
  FROM generate_series(1, 100000) n`

// Loaded late, because on a fresh clone there is no Prisma client until the first build.
const loadPrismaQuery = (): typeof import('../support/prisma-query') =>
  createRequire(__filename)('../support/prisma-query')

async function timeEach(work: () => Promise<unknown>, milliseconds = PROFILE_MS) {
  // A pool closes idle connections, so the first call may have to open one.
  await work()
  return 1000 / (await rateOf(work, 1, milliseconds))
}

export const server: Measure = {
  summary: 'requests a second, and memory',
  apps: (lessons) => dirsOf([...withServer(lessons), floor('plain-pg')]),
  async run(bench) {
    const { pool } = bench.database
    await pool.query(ADD_OTHER_VISITORS)
    const targets: ListTarget[] = []
    for (const lesson of withServer(bench.lessons)) {
      bench.progress(`filling the lists of ${subjectOf(lesson)}`)
      targets.push(...(await lessonTargets(bench, lesson)))
    }
    const api = bench.lessons.find(hasApi)
    const apiTargets = targets.filter(({ name }) => api && name === subjectOf(api))
    if (api) targets.push(...(await floorTargets(bench, apiTargets)))
    await pool.query('VACUUM ANALYZE "Todo"')

    bench.progress('warming up')
    const queryThroughPrisma = loadPrismaQuery().connectPrisma(bench)
    for (const target of targets) await requestRate(target, CONNECTIONS, WARM_UP_MS)
    for (const { owner } of apiTargets) await timeEach(() => queryThroughPrisma(owner), 500)

    async function runSql({ statements }: ListTarget) {
      for (const { text, values } of statements) await pool.query(text, values)
    }

    for (const [turn, target] of interleave(targets, bench.repeats).entries()) {
      if (turn % targets.length === 0) {
        bench.progress(`round ${turn / targets.length + 1} of ${bench.repeats}`)
      }
      const { name, size, pid, owner } = target
      await requestRate(target, CONNECTIONS, LEAD_IN_MS)
      bench.record(name, {
        [`requestsPerSecond@${size}`]: await requestRate(target, CONNECTIONS, LOAD_MS),
        serverMemory: memoryOf(pid),
        [`requestTime@${size}`]: 1000 / (await requestRate(target, 1, PROFILE_MS)),
        [`sqlTime@${size}`]: await timeEach(() => runSql(target)),
      })
      if (apiTargets.includes(target)) {
        const time = await timeEach(() => queryThroughPrisma(owner))
        bench.record(name, { [`prismaTime@${size}`]: time })
      }
    }
  },
}
