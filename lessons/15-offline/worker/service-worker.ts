import { NetworkOnly, Serwist, type SerwistPlugin } from 'serwist'
import { deleteShell, findInShell, isThisApp, saveShell } from './shell'
import '../workarounds/turbopack-fix.cjs'

// TypeScript's types for a worker cannot share a project with those for a page.
type Message = { data: unknown; waitUntil(work: Promise<unknown>): void }
declare const self: {
  registration: ServiceWorkerRegistration
  addEventListener(type: 'message', listener: (event: Message) => void): void
}

const orShell: SerwistPlugin = {
  async fetchDidSucceed({ request, response }) {
    const isPage = request.mode === 'navigate'
    // An error page from a proxy must not hide the app, and a new release drops the old scripts.
    if (response.status >= 400 && !(isPage && isThisApp(response))) {
      return (await findInShell(new URL(request.url))) ?? response
    }
    // A worker belongs to a host and port, and outlives the app that was served there.
    if (isPage && response.ok && !isThisApp(response)) {
      await Promise.all([self.registration.unregister(), deleteShell()])
    }
    return response
  },
}

// The network always comes first, so a saved copy never hides an edit. The API is left alone.
const serwist = new Serwist({
  skipWaiting: true,
  clientsClaim: true,
  disableDevLogs: true,
  runtimeCaching: [
    {
      matcher: ({ request, sameOrigin, url }) =>
        request.mode === 'navigate' || (sameOrigin && url.pathname.startsWith('/_next/static/')),
      handler: new NetworkOnly({ plugins: [orShell] }),
    },
  ],
})
serwist.setCatchHandler(async ({ url }) => (await findInShell(url)) ?? Response.error())
serwist.addEventListeners()

self.addEventListener('message', (event) => {
  // If the network fails meanwhile, the last shell stays.
  if (event.data === 'save-shell') event.waitUntil(saveShell().catch(() => {}))
})
