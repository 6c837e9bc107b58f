import { type BrowserContext, expect, type Page, test } from '@playwright/test'

/**
 * For the context that tests share. `page.route` does not see what a service worker fetches, and
 * Playwright empties a context through a page that it expects to intercept.
 */
export async function hideServiceWorkers(context: BrowserContext) {
  await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'serviceWorker'))
}

/** Waits until the app can open with no network. The home page is the last that a worker saves. */
export async function shellSaved(page: Page) {
  const isSaved = async () =>
    Boolean(navigator.serviceWorker.controller && (await caches.match('/', { ignoreVary: true })))
  await expect.poll(() => page.evaluate(isSaved), { intervals: [100] }).toBe(true)
}

/** The store `state` of one of the page’s IndexedDB databases. */
export function indexedDbOf(page: Page, database: string) {
  const run = (method: 'get' | 'put' | 'getAllKeys', ...values: unknown[]) =>
    page.evaluate(
      ({ database, method, values }) =>
        new Promise((resolve, reject) => {
          const opening = indexedDB.open(database)
          opening.onupgradeneeded = () => opening.result.createObjectStore('state')
          opening.onerror = () => reject(opening.error)
          opening.onsuccess = () => {
            const store = opening.result.transaction('state', 'readwrite').objectStore('state')
            const request: IDBRequest = Reflect.apply(store[method], store, values)
            store.transaction.oncomplete = () => resolve(request.result)
            store.transaction.onabort = () => reject(store.transaction.error)
            opening.result.close()
          }
        }),
      { database, method, values },
    )

  return {
    get: (key: string) => run('get', key),
    set: (key: string, value: unknown) => run('put', value, key),
    keys: () => run('getAllKeys'),
  }
}

/** Fails the page's calls of the API until the returned function is called. Pages still load. */
export async function cutOffApi(page: Page) {
  let isCut = true
  await test.step('Cut the page off from the API', () =>
    page.route('**/api/**', (route) => (isCut ? route.abort() : route.fallback())))
  return () => test.step('Let the page reach the API again', () => void (isCut = false))
}

/** Empties the page's IndexedDB, as a browser that is short of space does, and waits for its queue to return. */
export async function evictStorage(page: Page, database: string) {
  const storage = indexedDbOf(page, database)
  const queue = await storage.get('queue')
  const session = await page.context().newCDPSession(page)
  const { origin } = new URL(page.url())
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' })
  await session.detach()
  await expect.poll(() => storage.get('queue'), 'The queue should be stored again').toEqual(queue)
}
