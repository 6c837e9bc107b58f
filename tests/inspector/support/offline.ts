import { expect } from './fixtures'

/** From the counter at 34, with a modifier of 17: two writes wait through a reload, and are sent. */
export async function drainQueue({ page, app, inspector, flip }) {
  const html = app.frame.locator('html')
  const isShellSaved = async () =>
    Boolean(navigator.serviceWorker.controller && (await caches.match('/', { ignoreVary: true })))
  await expect.poll(() => html.evaluate(isShellSaved)).toBe(true)

  await flip('Offline')
  await app.counter.press('Add')
  await app.counter.press('Add')
  await expect(inspector.place('storage')).toContainText('queue (IndexedDB) (2)')

  await page.getByRole('button', { name: 'Reload the app' }).click()
  await inspector.expectOrder('Reloaded /counter', [
    /^Network Offline, so left to the service worker/,
    /^Render Hydration/,
  ])
  await expect(app.queued).toBeVisible()
  await expect(inspector.copies('count')).toHaveText(
    'CountCopies disagreeScreen 68=Cache 68≠Storage 34=Database 34',
  )

  await flip('Offline')
  const [sent, taken] = [/^Request POST \/api\/counter/, /^Storage .*queue.* is gone/]
  await inspector.expectOrder('Came back online', [sent, sent, taken])
  await expect(inspector.place('storage')).toContainText('Empty: queue (IndexedDB)')
  await expect(inspector.copies('count')).toHaveText(/^CountScreen 68(=\w+ 68){3}$/)
}

/** The app makes its worker, cache and database again at once, so each is marked beforehand. */
export async function startOverOffline({ page, app }) {
  const html = app.frame.locator('html')
  const readMarks = async () => ({
    cache: await caches.has('mark'),
    database: (await indexedDB.databases()).some(({ name }) => name === 'mark'),
    worker: (await navigator.serviceWorker.getRegistrations()).some(({ scope }) =>
      scope.endsWith('/mark/'),
    ),
  })
  await html.evaluate(async () => {
    await caches.open('mark')
    indexedDB.open('mark').onsuccess = ({ target }) => target.result.close()
    await navigator.serviceWorker.register(navigator.serviceWorker.controller.scriptURL, {
      scope: '/mark/',
    })
  })
  await expect
    .poll(() => html.evaluate(readMarks))
    .toEqual({ cache: true, database: true, worker: true })

  await page.getByRole('button', { name: 'Start over' }).click()
  await expect(app.header).toHaveText(['0', '0', '0'])
  await app.ready()
  expect(await html.evaluate(readMarks)).toEqual({ cache: false, database: false, worker: false })
}
