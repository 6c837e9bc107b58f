import path from 'node:path'
import type { Request } from '@playwright/test'
import { buildSync } from 'esbuild'
import type { Bench } from '../run'
import { PATIENCE_MS, waitUntil } from './wait'

/** A file of `browser/`, to run in the page before the app does. */
export type Probe = 'count' | 'paint' | 'own-cart' | 'no-prefetch'

function bundle(probe: Probe): string {
  const entryPoints = [path.join(__dirname, '..', 'browser', `${probe}.ts`)]
  return buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0]?.text ?? ''
}

export type Visitor = Awaited<ReturnType<typeof newVisitor>>

/** One tab, with cookies, storage and a cache of its own. */
export async function newVisitor(bench: Bench, baseURL: string, probe?: Probe) {
  const context = await bench.browser.newContext({ baseURL })
  bench.defer(() => context.close())
  context.setDefaultTimeout(PATIENCE_MS)
  if (probe) await context.addInitScript(bundle(probe))
  const page = await context.newPage()

  const unanswered = new Set<Request>()
  let requests = 0
  let lastHeard = 0
  function end(request: Request) {
    unanswered.delete(request)
    lastHeard = Date.now()
  }
  page.on('requestfinished', end).on('requestfailed', end)
  page.on('request', (request) => {
    // A request of the page that is being left may never be reported as ended.
    if (request.isNavigationRequest()) unanswered.clear()
    unanswered.add(request)
    requests++
  })

  /** Waits until nothing is being saved, and the network has been silent for a while. */
  async function settle(silence = 250) {
    await page.waitForFunction(`!document.querySelector('[data-testid="saving"]')`)
    lastHeard = Date.now()
    await waitUntil(
      `${page.url()} stops making requests`,
      () => unanswered.size === 0 && Date.now() - lastHeard >= silence,
    )
  }

  async function open(address: string) {
    await page.goto(address)
    await page.waitForFunction(`document.documentElement.hasAttribute('data-ready')`)
    await settle()
  }

  return { page, open, settle, requests: () => requests, close: () => context.close() }
}
