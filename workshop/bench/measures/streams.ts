import { signIn, signUp } from '../../contract/accounts'
import { seedTodos } from '../../contract/seed'
import type { Bench, Measure } from '../run'
import { memoryOf } from '../support/memory'
import { streamsTo } from '../support/open-streams'
import { asSubject, dirsOf, type LessonSubject, withTrait } from '../support/subjects'
import { newVisitor } from '../support/visitor'

const STREAMS = 1000
const TODOS = 100
const WARM_UPS = 3
const TICKS_A_REPEAT = 4

const LISTENING = `SELECT pid FROM pg_stat_activity
  WHERE datname = current_database() AND query ILIKE 'LISTEN %'`

/** One person, signed in on two browsers, ticks a todo on one of them. */
async function timeOtherDevice(bench: Bench, { name, dir, lesson }: LessonSubject) {
  const app = await bench.serve(dir)
  const writer = await newVisitor(bench, app.url, { probe: 'devices' })
  const other = await newVisitor(bench, app.url, { probe: 'devices' })
  await signIn(other, await signUp(writer))
  await seedTodos(writer, TODOS, { lesson, sql: bench.sql })
  await other.open('/todos')
  const checkbox = writer.todos.rows.first().getByRole('checkbox')

  for (let turn = -WARM_UPS; turn < bench.repeats * TICKS_A_REPEAT; turn++) {
    // "Saving…" comes and goes.
    await writer.page.evaluate(() => window.watchFor('[data-testid=saving]', 2))
    await other.page.evaluate(() => window.watchFor('.todo-list .completed', 1))
    await checkbox.click()
    const saved = await writer.page.evaluate(() => window.paintedAt)
    const shown = await other.page.evaluate(() => window.paintedAt)
    const clicked = await writer.page.evaluate(() => window.clickedAt)
    if (turn >= 0) bench.record(name, { roundTrip: saved - clicked, otherDevice: shown - clicked })
    // After a write or a refresh, Next.js pauses for 300 ms and then prefetches again.
    await Promise.all([writer.settle(350), other.settle(350)])
  }
  await Promise.all([writer.close(), other.close()])
  await app.stop()
}

async function holdStreams(bench: Bench, { name, dir, lesson }: LessonSubject) {
  const app = await bench.serve(dir)
  const streams = streamsTo(lesson, app.port)
  bench.defer(streams.close)

  await streams.openUpTo(1)
  const oneStreamMemory = memoryOf(app.pid)
  await streams.openUpTo(STREAMS)
  const figures = {
    oneStreamMemory,
    streamsMemory: memoryOf(app.pid),
    listeners: (await bench.sql(LISTENING)).length,
  }
  const open = streams.countOpen()
  if (open < STREAMS) throw new Error(`Only ${open} of ${STREAMS} streams stayed open.`)
  bench.record(name, figures)
  streams.close()
  await app.stop()
}

export const streams: Measure = {
  summary: 'a change on another device, and 1,000 open streams',
  apps: (lessons) => dirsOf(withTrait(lessons, 'eventStream')),
  async run(bench) {
    for (const subject of withTrait(bench.lessons, 'eventStream').map(asSubject)) {
      await bench.attempt(subject.name, () => timeOtherDevice(bench, subject))
      bench.progress(`opening the streams of ${subject.name}`)
      await bench.attempt(subject.name, () => holdStreams(bench, subject))
    }
  },
}
