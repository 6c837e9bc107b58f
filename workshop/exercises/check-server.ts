import { type Database, openDatabase } from '../runtime/database'
import { type RunningApp, startApp } from '../runtime/servers'
import { findWarmServer } from './warm-server'

/** Reuses the dev server that is already serving `dir`, or else starts one and keeps it until `close`. */
export function serverForChecks(dir: string, onColdStart = () => {}) {
  let database: Database | undefined
  let own: RunningApp | undefined

  return {
    async serve() {
      database ??= await openDatabase()
      const databaseUrl = database.url
      const url = own?.url ?? (await findWarmServer(dir))
      if (url) return { url, databaseUrl }

      onColdStart()
      const started = (own = await startApp({ dir, mode: 'dev', databaseUrl }))
      void started.exited.then(() => (own = undefined))
      return { url: started.url, databaseUrl }
    },

    async close() {
      await own?.stop()
      await database?.close()
    },
  }
}
