import { deepStrictEqual } from 'node:assert'
import type { Lesson } from '../../catalogue/lessons'
import { storeTodos } from '../../contract/seed'
import { LOOPBACK } from '../../system/ports'
import { type Size, SIZES } from '../metrics'
import { subjectOf } from '../results'
import type { Bench } from '../run'
import type { Target } from './load'
import { startSqlLog, type Statement } from '../../contract/probes/sql-log'
import { floor } from './subjects'
import { newVisitor } from './visitor'

/** The request that delivers one visitor's whole list, and the SQL that it runs. */
export type ListTarget = Target & {
  name: string
  size: Size
  pid: number
  owner: string
  statements: Statement[]
}

export const hasApi = (lesson: Lesson) => lesson.traits.includes('restApi')

/** Leaves out the transaction that sets a read's timeout. A pool cannot replay it piece by piece. */
const isQuery = ({ text }: Statement) => !/^(BEGIN\b|END$)/.test(text)

async function read({ port, path, cookie }: Target): Promise<string> {
  return (await fetch(`http://${LOOPBACK}:${port}${path}`, { headers: { cookie } })).text()
}

export async function lessonTargets(bench: Bench, lesson: Lesson): Promise<ListTarget[]> {
  const name = subjectOf(lesson)
  const path = hasApi(lesson) ? '/api/todos?limit=1000' : '/todos'
  // The SQL log slows a server down, so the load goes to a second server that does not use it.
  const sql = await startSqlLog(bench.database.url)
  bench.defer(sql.close)
  const [watched, { port, pid }] = await Promise.all([
    bench.serve(lesson.dir, { databaseUrl: sql.url }),
    bench.serve(lesson.dir),
  ])

  const targets = []
  for (const size of SIZES) {
    const visitor = await newVisitor(bench, watched.url)
    const owner = await storeTodos(visitor, size, bench.sql)
    const cookies = await visitor.page.context().cookies()
    const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join('; ')
    await visitor.close()

    sql.take()
    const target = { name, size, port, pid, path, cookie, owner, expected: `Todo ${size}` }
    await read({ ...target, port: watched.port })
    targets.push({ ...target, statements: sql.take().filter(isQuery) })
  }
  await watched.stop()
  return targets
}

/** Serves the same lists from a bare route handler that replays the lesson's recorded SQL. */
export async function floorTargets(bench: Bench, originals: ListTarget[]): Promise<ListTarget[]> {
  const { name, dir } = floor('plain-pg')
  const recorded = Object.fromEntries(originals.map(({ size, statements }) => [size, statements]))
  const { port, pid } = await bench.serve(dir, { env: { RECORDED_SQL: JSON.stringify(recorded) } })

  return Promise.all(
    originals.map(async (original) => {
      const target = { ...original, name, port, pid, path: `/api/todos?list=${original.size}` }
      deepStrictEqual(JSON.parse(await read(target)).data, JSON.parse(await read(original)).data)
      return target
    }),
  )
}
