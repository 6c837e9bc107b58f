import { rmSync } from 'node:fs'
import path from 'node:path'
import { tryLock } from '../../bootstrap/lock.cjs'
import type { Lesson } from '../../lessons'
import { ROOT } from '../../paths'
import { subjectOf } from '../results'
import type { Bench, Measure } from '../run'
import { getPage, startSite } from '../support/site'
import { floor } from '../support/subjects'

/** Starting is slow to repeat, so it gets a little over half the rounds. */
const roundsFor = (repeats: number) => Math.ceil(repeats / 2)

/** Of lessons with the same router and the same home for their state, the last has most to compile. */
function heaviestOfEachKind(lessons: Lesson[]): Lesson[] {
  const kindOf = ({ router, capabilities }: Lesson) => `${router} ${capabilities.storedOnServer}`
  return [...new Map(lessons.map((lesson) => [kindOf(lesson), lesson])).values()]
}

/** Empties the folder that the app's next dev server will take: the first that is not in use. */
async function emptyDevCache(dir: string) {
  for (let slot = 1; ; slot++) {
    const folder = path.resolve(ROOT, dir, `.next/dev-${slot}`)
    const release = await tryLock(folder)
    if (!release) continue
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
    return release()
  }
}

async function timeEmptyApp(bench: Bench) {
  const { name, dir } = floor('empty')
  await emptyDevCache(dir)
  const began = performance.now()
  const app = await bench.serve(dir, { mode: 'dev' })
  const serverReady = (performance.now() - began) / 1000
  await getPage(`${app.url}/todos`)
  bench.record(name, { firstPage: (performance.now() - began) / 1000, serverReady })
  await app.stop()
}

async function timeSite(bench: Bench, home: string) {
  const site = await startSite(home)
  try {
    // Styles, Markdown and coloured code, so that the site has loaded what it needs for reading.
    for (const page of ['/assets/site.css', '/assets/site.js', '/guide', '/compare']) {
      await getPage(site.url + page)
    }
    bench.record('site', { firstPage: site.firstPage / 1000, ...site.memory() })

    for (const lesson of heaviestOfEachKind(bench.lessons)) {
      await emptyDevCache(lesson.dir)
      const { firstPage, serverReady } = await site.open(lesson)
      bench.record(subjectOf(lesson), {
        firstPage: firstPage / 1000,
        serverReady: serverReady / 1000,
      })
    }
  } finally {
    await site.stop()
  }
}

export const startup: Measure = {
  summary: 'npm start, opening a lesson, and the site’s memory',
  apps: () => [],
  async run(bench) {
    const home = path.join(bench.database.scratch, 'home')
    bench.progress('the first start, which creates the database')
    await (await startSite(home)).stop()

    const rounds = roundsFor(bench.repeats)
    for (let round = 1; round <= rounds; round++) {
      bench.progress(`round ${round} of ${rounds}`)
      await timeEmptyApp(bench)
      await timeSite(bench, home)
    }
  },
}
