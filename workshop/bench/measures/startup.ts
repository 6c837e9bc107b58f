import { type Lesson, listLessons } from '../../catalogue/lessons'
import { followersOf } from '../../catalogue/graph'
import { subjectOf } from '../results'
import type { Bench, Measure } from '../run'
import { spread } from '../statistics'
import { emptyDevFolder } from '../support/dev-folder'
import { getPage, startSite } from '../support/site'
import { EMPTY_APP } from '../support/subjects'

/** Opening a lesson is slow, so with many lessons each round opens only some of them. */
const OPENINGS_A_ROUND = 3

const nextAfter = (lesson: Lesson) => followersOf(lesson, listLessons())[0]

async function timeEmptyApp(bench: Bench) {
  const { name, dir } = EMPTY_APP
  await emptyDevFolder(dir)
  const began = performance.now()
  const app = await bench.serve(dir, { mode: 'dev' })
  await getPage(`${app.url}/todos`)
  bench.record(name, { firstPage: (performance.now() - began) / 1000 })
  await app.stop()
}

async function timeSite(bench: Bench) {
  const site = await startSite(bench)
  // Load the styles, Markdown and syntax highlighting first, so that the memory figure includes them.
  for (const page of ['/assets/site.css', '/assets/site.js', '/guide', '/compare']) {
    await getPage(site.url + page)
  }
  bench.record('site', { firstPage: site.firstPage / 1000, siteMemory: site.memory() })
  await site.stop()
}

/** Starts a new site, so that no other dev server is running, as for the empty app. */
async function timeOpening(bench: Bench, lesson: Lesson, { goOn }: { goOn: boolean }) {
  await emptyDevFolder(lesson.dir)
  const site = await startSite(bench, { databaseUrl: bench.database.url, startsNext: goOn })
  try {
    const next = goOn && nextAfter(lesson)
    if (next) await emptyDevFolder(next.dir)
    bench.record(subjectOf(lesson), { firstPage: (await site.open(lesson)) / 1000 })
    // The site starts the next lesson only after a pause, so that start is not in the time above.
    if (next) bench.record('site', { nextLesson: (await site.goOnTo(next)) / 1000 })
  } finally {
    await site.stop()
  }
}

export const startup: Measure = {
  summary: 'npm start, opening a lesson, going on to the next, and the site’s memory',
  apps: () => [],
  async run(bench) {
    bench.progress('the first start, which creates the database')
    await bench.attempt('site', async () => (await startSite(bench)).stop())

    const rounds = spread(bench.lessons, bench.repeats, OPENINGS_A_ROUND)
    for (const [round, lessons] of rounds.entries()) {
      bench.progress(`round ${round + 1} of ${rounds.length}`)
      await bench.attempt('empty', () => timeEmptyApp(bench))
      await bench.attempt('site', () => timeSite(bench))
      const goesOn = lessons.find(nextAfter)
      for (const lesson of lessons) {
        const goOn = lesson === goesOn
        await bench.attempt(subjectOf(lesson), () => timeOpening(bench, lesson, { goOn }))
      }
    }
  },
}
