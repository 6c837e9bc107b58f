import { NetworkOnly, Serwist, type SerwistPlugin } from 'serwist'
import { deleteShell, findInShell, isThisApp, saveShell } from './shell'
import './turbopack-fix.cjs'

// TypeScript's types for a worker cannot share a project with those for a page.
type Message = { data: unknown; waitUntil(work: Promise<unknown>): void }
declare const self: {
  registration: ServiceWorkerRegistration
  addEventListener(type: 'message', listener: (event: Message) => void): void
}

// A worker belongs to a host and port, and outlives the app that was served there.
const leaveOtherApps: SerwistPlugin = {
  async fetchDidSucceed({ response }) {
    // A redirect hides its headers, and a 5xx may be a proxy's.
    const isAnApp = response.status >= 200 && response.status < 500
    if (isAnApp && !isThisApp(response)) {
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
      matcher: ({ request }) => request.mode === 'navigate',
      handler: new NetworkOnly({ plugins: [leaveOtherApps] }),
    },
    {
      matcher: ({ sameOrigin, url }) => sameOrigin && url.pathname.startsWith('/_next/static/'),
      handler: new NetworkOnly(),
    },
  ],
})
serwist.setCatchHandler(async ({ url }) => (await findInShell(url)) ?? Response.error())
serwist.addEventListeners()

self.addEventListener('message', (event) => {
  // If the network fails meanwhile, the last shell stays.
  if (event.data === 'save-shell') event.waitUntil(saveShell().catch(() => {}))
})
