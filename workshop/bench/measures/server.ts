import type { Lesson } from '../../catalogue/lessons'
import { type Size, SIZES } from '../metrics'
import type { Bench, Measure } from '../run'
import { halfOf, interleave } from '../statistics'
import { LEAD_IN_MS, requestRate, type Target } from '../support/load'
import { memoryOf } from '../support/memory'
import { addOtherVisitors, guestWithTodos } from '../support/stored-todos'
import { asSubject, dirsOf, type LessonSubject } from '../support/subjects'

const LOAD_MS = 1000
/** Node.js optimises code as it runs. A new server's rate climbs for a few thousand requests. */
const WARM_UP_MS = { 100: 6000, 1000: 1000 }

const withServer = (lessons: Lesson[]) =>
  lessons.filter(({ capabilities }) => capabilities.storedOnServer)

/** One server, and for each size the request that delivers a visitor's whole list. */
type Server = { name: string; pid: number; lists: (Target & { size: Size })[] }

async function fillLists(bench: Bench, { name, dir, lesson }: LessonSubject): Promise<Server> {
  bench.progress(`filling the lists of ${name}`)
  const path = lesson.traits.includes('restApi') ? '/api/todos?limit=1000' : '/todos'
  const { url, port, pid } = await bench.serve(dir)

  const lists = []
  for (const size of SIZES) {
    const cookie = await guestWithTodos(bench, url, size)
    lists.push({ size, port, path, cookie, expected: `Todo ${size}` })
  }
  return { name, pid, lists }
}

async function warmUp({ lists }: Server) {
  for (const list of lists) await requestRate(list, WARM_UP_MS[list.size])
}

async function timeServer(bench: Bench, { name, pid, lists }: Server) {
  for (const list of lists) {
    if (list === lists[0]) await requestRate(list, LEAD_IN_MS)
    bench.record(name, {
      [`requestsPerSecond@${list.size}`]: await requestRate(list, LOAD_MS),
      serverMemory: memoryOf(pid),
    })
  }
}

export const server: Measure = {
  summary: 'requests a second, and memory',
  apps: (lessons) => dirsOf(withServer(lessons)),
  async run(bench) {
    await addOtherVisitors(bench)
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
