import { startRelay } from '../../contract/probes/relay'
import { startSqlLog } from '../../contract/probes/sql-log'
import type { Bench } from '../run'
import type { Visitor } from './visitor'

/** After a Server Action, Next.js pauses for 300 ms and then prefetches again. That counts too. */
export const SILENCE_MS = 700

/** Serves an app between two proxies, which count its traffic and its SQL statements. */
export async function serveMetered(bench: Bench, dir: string) {
  const sql = await startSqlLog(bench.database.url)
  bench.defer(sql.close)
  const app = await bench.serve(dir, { databaseUrl: sql.url })
  const relay = await startRelay(app.url)
  bench.defer(relay.close)

  async function costOf<Result>(visitor: Visitor, act: () => Promise<Result>) {
    const [requests, bytes] = [visitor.requests(), relay.bytes()]
    sql.take()
    return {
      result: await act(),
      requests: visitor.requests() - requests,
      traffic: (relay.bytes() - bytes) / 1000,
      queries: sql.take().length,
    }
  }

  return { url: relay.url, costOf, stop: app.stop }
}
