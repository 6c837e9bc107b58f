import { APP_ID } from '@shared/app-id'

// The shell is the app without data: each page's HTML, and the scripts and styles that it names.

const ANY_TODO = '/todos/any'
const PAGES = ['/', '/counter', '/cart', '/todos', ANY_TODO]
// A name ends at its closing quote, or at the deployment's id. Comments name files that do not exist.
const FILE = /static\/(immutable\/)?chunks\/[^"'`\\\s?]+\.(js|css)(?=["'\\]|\?dpl=)/g

export const isThisApp = (response: Response) => response.headers.get('X-App-Id') === APP_ID

export const deleteShell = () => caches.delete(APP_ID)

export function findInShell({ pathname }: URL) {
  const path = pathname.replace(/^\/todos\/[^/]+$/, ANY_TODO)
  return caches.match(path, { cacheName: APP_ID, ignoreVary: true })
}

/** Replaces the saved shell, once all of the new one has arrived. */
export async function saveShell() {
  const copies = new Map<string, Response>()
  // The loop also visits the paths that are added on the way.
  const paths = new Set(PAGES)
  for (const path of paths) {
    // Without cookies, nothing of one visitor can get into the shell.
    const response = await fetch(path, { credentials: 'omit' })
    if (!response.ok || !isThisApp(response)) return
    for (const [file] of (await response.clone().text()).matchAll(FILE)) paths.add(`/_next/${file}`)
    copies.set(new URL(path, location.href).href, response)
  }

  const cache = await caches.open(APP_ID)
  // The pages go in last, so that none is there before its scripts.
  for (const [url, response] of [...copies].reverse()) await cache.put(url, response)
  for (const old of await cache.keys()) if (!copies.has(old.url)) await cache.delete(old)
}
