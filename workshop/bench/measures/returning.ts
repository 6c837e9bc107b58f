import type { Lesson } from '../../catalogue/lessons'
import { subjectOf } from '../results'
import type { Measure } from '../run'
import { interleave } from '../statistics'
import { dirsOf } from '../support/subjects'
import { newVisitor, type Visitor } from '../support/visitor'

/** A slow mobile connection. Throughput is in bytes a second. */
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
}

const thatRemember = (lessons: Lesson[]) =>
  lessons.filter(({ capabilities }) => capabilities.survivesReload)

async function timeReturn({ page, ready }: Visitor) {
  await page.goto('/cart')
  await page.waitForFunction(() => window.cartSeenAt)
  await ready()
  const time = await page.evaluate(() => window.cartSeenAt)
  await page.goto('about:blank')
  return time
}

export const returning: Measure = {
  summary: 'a returning visitor’s cart, on a slow network',
  apps: (lessons) => dirsOf(thatRemember(lessons)),
  async run(bench) {
    const visits = []
    for (const lesson of thatRemember(bench.lessons)) {
      const visitor = await newVisitor(bench, (await bench.serve(lesson.dir)).url, 'own-cart')
      await visitor.open('/cart')
      await visitor.cart.add('Notebook')
      await visitor.settle()
      await timeReturn(visitor)

      const devTools = await visitor.page.context().newCDPSession(visitor.page)
      await devTools.send('Network.enable')
      await devTools.send('Network.emulateNetworkConditions', SLOW_NETWORK)
      visits.push({ name: subjectOf(lesson), visitor, devTools })
    }

    for (const [turn, { name, visitor, devTools }] of interleave(visits, bench.repeats).entries()) {
      if (turn % visits.length === 0) {
        bench.progress(`round ${turn / visits.length + 1} of ${bench.repeats}`)
      }
      await devTools.send('Network.clearBrowserCache')
      const returnUncached = await timeReturn(visitor)
      bench.record(name, { returnUncached, returnCached: await timeReturn(visitor) })
    }
  },
}
