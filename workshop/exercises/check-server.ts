import { type Database, openDatabase } from '../runtime/database'
import type { RunningApp } from '../runtime/servers'
import { findWarmServer } from './warm-server'

export type CheckServer = ReturnType<typeof serverForChecks>

/** Reuses the dev server that is already serving `dir`, or else starts one and keeps it until `close`. */
export function serverForChecks(dir: string, start: (databaseUrl: string) => Promise<RunningApp>) {
  let database: Database | undefined
  let own: RunningApp | undefined

  return {
    async serve() {
      database ??= await openDatabase()
      const databaseUrl = database.url
      const url = own?.url ?? (await findWarmServer(dir))
      if (url) return { url, databaseUrl }

      const started = (own = await start(databaseUrl))
      void started.exited.then(() => (own = undefined))
      return { url: started.url, databaseUrl }
    },

    /** The server's latest output. Undefined if another command started it. */
    log: () => own?.log(),

    async close() {
      await own?.stop()
      await database?.close()
    },
  }
}
