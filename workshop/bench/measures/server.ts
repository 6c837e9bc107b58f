import { createRequire } from 'node:module'
import type { Lesson } from '../../catalogue/lessons'
import type { Bench, Measure } from '../run'
import { floorTargets, hasApi, lessonTargets, type ListTarget } from '../support/list-targets'
import { rateOf, requestRate } from '../support/load'
import { memoryOf } from '../support/memory'
import { asSubject, dirsOf, floor } from '../support/subjects'

const CONNECTIONS = 8
const LOAD_MS = 1000
/** Node.js optimises code as it runs. A new server's rate climbs for a few thousand requests. */
const WARM_UP_MS = { 100: 6000, 1000: 1000 }
/** Unmeasured load that reopens the pool's connections, which closed while other apps were measured. */
const LEAD_IN_MS = 300
const PROFILE_MS = 200
const QUERY_MS = 60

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

type PrismaQuery = (owner: string) => Promise<unknown>

async function timeEach(work: () => Promise<unknown>, milliseconds = QUERY_MS) {
  // A pool closes idle connections, so the first call may have to open one.
  await work()
  return 1000 / (await rateOf(work, 1, milliseconds))
}

/** One server, and its lists from short to long. */
type Server = { name: string; lists: ListTarget[] }

async function warmUp({ lists }: Server) {
  for (const list of lists) await requestRate(list, CONNECTIONS, WARM_UP_MS[list.size])
}

async function timeServer(bench: Bench, { name, lists }: Server, viaPrisma?: PrismaQuery) {
  for (const list of lists) {
    const { size, pid, owner, statements } = list
    if (list === lists[0]) await requestRate(list, CONNECTIONS, LEAD_IN_MS)
    bench.record(name, {
      [`requestsPerSecond@${size}`]: await requestRate(list, CONNECTIONS, LOAD_MS),
      serverMemory: memoryOf(pid),
      [`requestTime@${size}`]: 1000 / (await requestRate(list, 1, PROFILE_MS)),
      [`sqlTime@${size}`]: await timeEach(async () => {
        for (const { text, values } of statements) await bench.sql(text, values)
      }),
      [`prismaTime@${size}`]: viaPrisma && (await timeEach(() => viaPrisma(owner))),
    })
  }
}

export const server: Measure = {
  summary: 'requests a second, and memory',
  apps: (lessons) => dirsOf([...withServer(lessons), floor('plain-pg')]),
  async run(bench) {
    await bench.sql(ADD_OTHER_VISITORS)
    const subjects = withServer(bench.lessons).map(asSubject)
    const lessons = await bench.twoAtOnce(subjects, async ({ name, lesson }) => {
      bench.progress(`filling the lists of ${name}`)
      return { name, lesson, lists: await lessonTargets(bench, lesson) }
    })
    // The lessons that have an API have the same one, so only the first is held against the floor.
    const api = lessons.find(({ lesson }) => hasApi(lesson))
    const { name } = floor('plain-pg')
    const floorLists = api && (await bench.attempt(name, () => floorTargets(bench, api.lists)))
    const compared: Server[] = floorLists ? [api, { name, lists: floorLists }] : []
    const others = lessons.filter((lesson) => !compared.includes(lesson))
    await bench.sql('VACUUM ANALYZE "Todo"')

    bench.progress('warming up')
    const viaPrisma = loadPrismaQuery().connectPrisma(bench)
    for (const server of [...others, ...compared])
      await bench.attempt(server.name, () => warmUp(server))
    for (const { owner } of api?.lists ?? []) await timeEach(() => viaPrisma(owner), 500)

    for (let round = 1; round <= bench.repeats; round++) {
      bench.progress(`round ${round} of ${bench.repeats}`)
      // The others take part in every second round. The compared two take turns to go first.
      const servers = round % 2 ? [...compared, ...others] : compared.toReversed()
      for (const server of servers) {
        await bench.attempt(server.name, () =>
          timeServer(bench, server, server === api ? viaPrisma : undefined),
        )
      }
    }
  },
}
