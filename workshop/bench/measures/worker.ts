import { shellSaved } from '../../contract/offline'
import { startRelay } from '../../contract/probes/relay'
import type { Bench, Measure } from '../run'
import { asSubject, dirsOf, withTrait } from '../support/subjects'
import { newVisitor } from '../support/visitor'

const SILENCE_MS = 500

/** The traffic of a first and of a second visit to /todos, in KB. */
async function visitTwice(bench: Bench, url: string, allowWorker: boolean) {
  const relay = await startRelay(url)
  bench.defer(relay.close)
  const visitor = await newVisitor(bench, relay.url, { allowWorker })

  async function visit() {
    const before = relay.bytes()
    await visitor.open('/todos')
    if (allowWorker) await shellSaved(visitor.page)
    await visitor.settle(SILENCE_MS)
    return (relay.bytes() - before) / 1000
  }
  return { first: await visit(), later: await visit() }
}

export const worker: Measure = {
  summary: 'what a service worker downloads in the background',
  apps: (lessons) => dirsOf(withTrait(lessons, 'offlineQueue')),
  async run(bench) {
    for (const { name, dir } of withTrait(bench.lessons, 'offlineQueue').map(asSubject)) {
      await bench.attempt(name, async () => {
        const { url } = await bench.serve(dir)
        const page = await visitTwice(bench, url, false)
        const both = await visitTwice(bench, url, true)
        bench.record(name, {
          firstVisit: page.first,
          firstVisitWorker: both.first - page.first,
          laterVisit: page.later,
          laterVisitWorker: both.later - page.later,
        })
      })
    }
  },
}
