import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { removeWithRetry } from '../../system/file-retry'
import { readSecret } from '../../system/secrets'
import { prepareCluster } from './cluster'
import { findData, moveDataToAsciiPath } from './data-folder'
import { prepareFolder } from './folder'
import { PASSWORD_SECRET, USER } from './protocol'
import { connectOrStart, stopServer } from './server'

export async function prepareHome(home: string, throwaway: boolean) {
  const folder = await prepareFolder(path.join(home, 'database'), '/var/lib/state-workbook')
  if (process.platform === 'win32') await moveDataToAsciiPath(folder)
  const password = await readSecret(home, PASSWORD_SECRET)
  return prepareCluster({ folder, data: findData(folder), user: USER, password, throwaway })
}

/** Starts the server of `home`, and restarts it on the same port whenever it dies. */
export async function superviseServer(home: string, throwaway: boolean) {
  const cluster = await prepareHome(home, throwaway)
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
