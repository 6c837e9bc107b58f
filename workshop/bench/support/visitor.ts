import path from 'node:path'
import type { Request } from '@playwright/test'
import { buildSync } from 'esbuild'
import { appOn } from '../../contract/app'
import type { Bench } from '../run'
import { PATIENCE_MS, waitUntil } from './wait'

/** A file of `browser/`, to run in the page before the app does. */
export type Probe = 'count' | 'paint' | 'own-cart' | 'no-prefetch' | 'devices'

function bundle(probe: Probe): string {
  const entryPoints = [path.join(__dirname, '..', 'browser', `${probe}.ts`)]
  return buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0]?.text ?? ''
}

type Options = {
  probe?: Probe
  /** A service worker is blocked by default, so that its downloads are not counted as the page's. */
  allowWorker?: boolean
}

export type Visitor = Awaited<ReturnType<typeof newVisitor>>

/**
 * The page object, on a tab with cookies, storage and a cache of its own. Its waits also let the
 * network fall silent, so that one step's requests are not counted in the next.
 */
export async function newVisitor(
  bench: Bench,
  baseURL: string,
  { probe, allowWorker }: Options = {},
) {
  const context = await bench.browser.newContext({
    baseURL,
    serviceWorkers: allowWorker ? 'allow' : 'block',
  })
  bench.defer(() => context.close())
  context.setDefaultTimeout(PATIENCE_MS)
  if (probe) await context.addInitScript(bundle(probe))
  const page = await context.newPage()

  const unanswered = new Set<Request>()
  let requests = 0
  let lastHeard = 0
  function end(request: Request) {
    if (unanswered.delete(request)) lastHeard = Date.now()
  }
  // The context reports a service worker's requests too.
  context.on('requestfinished', end).on('requestfailed', end)
  context.on('request', (request) => {
    // A stream of events, a lesson's or the site's, stays open for as long as the page does.
    if (request.resourceType() === 'eventsource' || request.url().includes('/__workbook/')) return
    // A request of the page that is being left may never be reported as ended.
    if (request.isNavigationRequest()) unanswered.clear()
    unanswered.add(request)
    requests++
  })

  const app = appOn(page)
  // The page object waits with `expect`, whose timeout is five seconds outside a test.
  const ready = () => page.locator('html[data-ready]').waitFor({ state: 'attached' })

  /** Waits until nothing waits to be saved, and the network has been silent for `silence` ms. */
  async function settle(silence = 250) {
    await app.saving.or(app.queued).first().waitFor({ state: 'detached' })
    lastHeard = Date.now()
    await waitUntil(
      `${page.url()} stops making requests`,
      () => unanswered.size === 0 && Date.now() - lastHeard >= silence,
    )
  }

  async function open(address: string) {
    const response = await page.goto(address)
    await ready()
    await settle()
    return response
  }

  return {
    ...app,
    ready,
    open,
    reload: async () => void (await open(page.url())),
    saved: () => settle(50),
    settle,
    requests: () => requests,
    close: () => context.close(),
  }
}
