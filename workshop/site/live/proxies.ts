import type { App } from '../apps/apps'
import type { Listener } from '../http/listen'
import type { Pool } from '../apps/pool'
import { startProxy } from './proxy'

export type Proxies = ReturnType<typeof createProxies>

/** An app keeps its proxy while the site runs: the port is its origin, and so its local storage. */
export function createProxies(sitePort: number, pool: Pool) {
  const proxies = new Map<string, Promise<Listener>>()

  return {
    open(app: App): Promise<Listener> {
      const proxy = proxies.get(app.key) ?? startProxy({ app, sitePort, pool })
      proxies.set(app.key, proxy)
      return proxy
    },

    async close(): Promise<void> {
      await Promise.all([...proxies.values()].map(async (proxy) => (await proxy).close()))
    },
  }
}
