import path from 'node:path'
import type { Lesson } from '../../catalogue/lessons'
import { subjectOf } from '../results'
import type { Bench, Measure } from '../run'
import { compilingTime, emptyDevFolder } from '../support/dev-folder'
import { getPage, startSite } from '../support/site'
import { floor } from '../support/subjects'

/** Starting is slow to repeat, so it gets a little over half the rounds. */
const roundsFor = (repeats: number) => Math.ceil(repeats / 2)

async function timeEmptyApp(bench: Bench) {
  const { name, dir } = floor('empty')
  const folder = await emptyDevFolder(dir)
  const began = performance.now()
  const app = await bench.serve(dir, { mode: 'dev' })
  const serverReady = (performance.now() - began) / 1000
  await getPage(`${app.url}/todos`)
  bench.record(name, { firstPage: (performance.now() - began) / 1000, serverReady })
  await app.stop()
  bench.record(name, { compiling: compilingTime(folder, '/todos') })
}

/** Starts a new site for each lesson, so that no other dev server is running, as for the empty app. */
async function timeSite(bench: Bench, home: string, lesson: Lesson) {
  const folder = await emptyDevFolder(lesson.dir)
  const site = await startSite(home)
  try {
    // Load the styles, Markdown and syntax highlighting first, so that the memory figure includes them.
    for (const page of ['/assets/site.css', '/assets/site.js', '/guide', '/compare']) {
      await getPage(site.url + page)
    }
    bench.record('site', { firstPage: site.firstPage / 1000, ...site.memory() })

    const { firstPage, serverReady } = await site.open(lesson)
    bench.record(subjectOf(lesson), {
      firstPage: firstPage / 1000,
      serverReady: serverReady / 1000,
    })
  } finally {
    await site.stop()
  }
  bench.record(subjectOf(lesson), { compiling: compilingTime(folder, '/') })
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
      for (const lesson of bench.lessons) await timeSite(bench, home, lesson)
    }
  },
}
