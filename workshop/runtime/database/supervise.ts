import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { removeWithRetry } from '../../system/file-retry'
import { prepareCluster } from './cluster'
import { connectOrStart, stopServer } from './server'

/** Starts the server of `home`, and restarts it on the same port whenever it dies. */
export async function superviseServer(home: string, throwaway: boolean) {
  const cluster = await prepareCluster(home, throwaway)
  const first = await connectOrStart(cluster)

  const { rowCount } = await first.query(`SELECT FROM pg_database WHERE datname = 'workbook'`)
  if (rowCount === 0) await first.query('CREATE DATABASE workbook')

  let stopping = false
  let restart: Promise<unknown> = Promise.resolve()

  // An idle connection ends when the server does, so nothing has to poll.
  function recover() {
    if (stopping) return
    restart = connectOrStart(cluster, first.port).then(
      (client) => client.once('end', recover),
      () => delay(1000).then(recover),
    )
  }
  first.once('end', recover)

  async function stop() {
    stopping = true
    await restart
    await stopServer(cluster)
    if (!throwaway) return
    await removeWithRetry(path.dirname(cluster.data))
    await removeWithRetry(cluster.folder)
  }

  return { port: first.port, stop }
}
