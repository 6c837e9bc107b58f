import type { Lesson } from '../../catalogue/lessons'
import { storeTodos } from '../../contract/seed'
import { type Size, SIZES } from '../metrics'
import type { Bench, Measure } from '../run'
import { halfOf, interleave } from '../statistics'
import { requestRate, type Target } from '../support/load'
import { memoryOf } from '../support/memory'
import { asSubject, dirsOf, type LessonSubject } from '../support/subjects'
import { newVisitor } from '../support/visitor'

const CONNECTIONS = 8
const LOAD_MS = 1000
/** Node.js optimises code as it runs. A new server's rate climbs for a few thousand requests. */
const WARM_UP_MS = { 100: 6000, 1000: 1000 }
/** Unmeasured load that reopens the pool's connections, which closed while other apps were measured. */
const LEAD_IN_MS = 300

const withServer = (lessons: Lesson[]) =>
  lessons.filter(({ capabilities }) => capabilities.storedOnServer)

/** A thousand other visitors with a hundred todos each, mixed as they would have arrived. */
const ADD_OTHER_VISITORS = `
  INSERT INTO "Todo" ("ownerId", id, title, "foldedTitle")
  SELECT 'other:guest:' || md5((n % 1000)::text), gen_random_uuid(), 'Other ' || n, 'other ' || n
  FROM generate_series(1, 100000) n`

/** One server, and for each size the request that delivers a visitor's whole list. */
type Server = { name: string; pid: number; lists: (Target & { size: Size })[] }

async function fillLists(bench: Bench, { name, dir, lesson }: LessonSubject): Promise<Server> {
  bench.progress(`filling the lists of ${name}`)
  const path = lesson.traits.includes('restApi') ? '/api/todos?limit=1000' : '/todos'
  const { url, port, pid } = await bench.serve(dir)

  const lists = []
  for (const size of SIZES) {
    const visitor = await newVisitor(bench, url)
    await storeTodos(visitor, size, bench.sql)
    const cookies = await visitor.page.context().cookies()
    const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join('; ')
    await visitor.close()
    lists.push({ size, port, path, cookie, expected: `Todo ${size}` })
  }
  return { name, pid, lists }
}

async function warmUp({ lists }: Server) {
  for (const list of lists) await requestRate(list, CONNECTIONS, WARM_UP_MS[list.size])
}

async function timeServer(bench: Bench, { name, pid, lists }: Server) {
  for (const list of lists) {
    if (list === lists[0]) await requestRate(list, CONNECTIONS, LEAD_IN_MS)
    bench.record(name, {
      [`requestsPerSecond@${list.size}`]: await requestRate(list, CONNECTIONS, LOAD_MS),
      serverMemory: memoryOf(pid),
    })
  }
}

export const server: Measure = {
  summary: 'requests a second, and memory',
  apps: (lessons) => dirsOf(withServer(lessons)),
  async run(bench) {
    await bench.sql(ADD_OTHER_VISITORS)
    const subjects = withServer(bench.lessons).map(asSubject)
    const servers = await bench.twoAtOnce(subjects, (subject) => fillLists(bench, subject))
    await bench.sql('VACUUM ANALYZE "Todo"')

    bench.progress('warming up')
    for (const server of servers) await bench.attempt(server.name, () => warmUp(server))

    const rounds = halfOf(bench.repeats)
    bench.progress(`${rounds} rounds`)
    for (const server of interleave(servers, rounds)) {
      await bench.attempt(server.name, () => timeServer(bench, server))
    }
  },
}
