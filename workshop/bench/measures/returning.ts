import type { Lesson } from '../../catalogue/lessons'
import { shellSaved } from '../../contract/offline'
import type { Bench, Measure } from '../run'
import { halfOf, interleave } from '../statistics'
import { SLOW_MOBILE, startSlowNetwork } from '../support/slow-network'
import { asSubject, dirsOf, type LessonSubject } from '../support/subjects'
import { newVisitor } from '../support/visitor'

// The visitor returns to a plain `/cart`, so a cart that lives in the URL is not there.
const thatRemember = (lessons: Lesson[]) =>
  lessons.filter(
    ({ capabilities }) => capabilities.survivesReload && !capabilities.linkCarriesState,
  )

/** A visitor who has filled their cart and left. */
async function prepareReturn(bench: Bench, { name, dir, lesson }: LessonSubject) {
  const network = await startSlowNetwork((await bench.serve(dir)).url, SLOW_MOBILE)
  bench.defer(network.close)
  const visitor = await newVisitor(bench, network.url, { probe: 'own-cart', allowWorker: true })
  const { page } = visitor
  const hasWorker = lesson.traits.includes('offlineQueue')

  async function leave() {
    await visitor.ready()
    // What a worker downloads in the background must not overlap the next timing.
    await visitor.settle(hasWorker ? 250 : 50)
    await page.goto('about:blank')
  }

  await visitor.open('/cart')
  await visitor.cart.add('Notebook')
  if (hasWorker) await shellSaved(page)
  await visitor.settle()
  await leave()
  const devTools = await page.context().newCDPSession(page)

  return {
    name,
    emptyCache: () => devTools.send('Network.clearBrowserCache'),
    async timeReturn() {
      const time = await network.during(async () => {
        await page.goto('/cart', { waitUntil: 'commit' })
        return page.evaluate(() => window.cartSeenAt)
      })
      await leave()
      return time
    },
  }
}

export const returning: Measure = {
  summary: 'a returning visitor’s cart, on a slow network',
  apps: (lessons) => dirsOf(thatRemember(lessons)),
  async run(bench) {
    const subjects = thatRemember(bench.lessons).map(asSubject)
    const visits = await bench.twoAtOnce(subjects, (subject) => prepareReturn(bench, subject))

    // The network decides these times, so they hardly vary.
    const rounds = halfOf(bench.repeats)
    for (const [turn, { name, emptyCache, timeReturn }] of interleave(visits, rounds).entries()) {
      if (turn % visits.length === 0)
        bench.progress(`round ${turn / visits.length + 1} of ${rounds}`)
      await bench.attempt(name, async () => {
        await emptyCache()
        const returnUncached = await timeReturn()
        bench.record(name, { returnUncached, returnCached: await timeReturn() })
      })
    }
  },
}
