import type { App } from '../apps/app'
import type { Listener } from '../http/listen'
import type { Pool } from '../apps/pool'
import { startProxy } from './proxy'

export type Proxies = ReturnType<typeof createProxies>

/** An app keeps one proxy while the site runs. A new port would be a new origin, with empty storage. */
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
