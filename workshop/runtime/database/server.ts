import { randomInt } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { Client } from 'pg'
import { isRunning, processInfo } from '../../bootstrap/process-info.cjs'
import { errorCode, UserError } from '../../system/errors'
import { isPortFree } from '../../system/ports'
import { runAs } from './account'
import { program } from './binaries'
import { type Cluster, failure } from './cluster'
import { serverUrl } from './protocol'

const START_ATTEMPTS = 5
const PATIENCE = 120_000
const STARTING_OR_STOPPING = '57P03'
const WRONG_PASSWORD = '28P01'

const pidFile = ({ data }: Cluster) => path.join(data, 'postmaster.pid')

function readIfThere(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}

/** The port of this cluster's server, if it is running. */
async function runningPort(cluster: Cluster): Promise<number | undefined> {
  const [pid, data = '', , port] = readIfThere(pidFile(cluster)).split(/\r?\n/)
  // The file may have been copied with the folder, or have outlived a restart of the machine.
  if (!Number(port) || path.relative(data, cluster.data) !== '' || !isRunning(Number(pid))) return
  const name = processInfo(Number(pid))?.name
  const isServer = name ? name === 'postgres' : !(await isPortFree(Number(port)))
  return isServer ? Number(port) : undefined
}

/** The last one used, if it is free, so that an address keeps working from day to day. */
async function choosePort({ folder }: Cluster): Promise<number> {
  const file = path.join(folder, 'port')
  let port = Number(readIfThere(file))
  // Below the range given to outgoing connections, which could take it during a restart.
  while (!port || !(await isPortFree(port))) port = randomInt(20_000, 30_000)
  fs.writeFileSync(file, String(port))
  return port
}

function control(cluster: Cluster, args: string[]): Promise<boolean> {
  const pgCtl = program(cluster.binaries, 'pg_ctl')
  return runAs(cluster.account, pgCtl, [...args, '--pgdata', cluster.data, '--silent'], cluster.log)
}

/** A connection to the cluster's server, which is started unless it runs already. */
export async function connectOrStart(cluster: Cluster, fixedPort?: number): Promise<Client> {
  const deadline = Date.now() + PATIENCE
  let attempts = 0

  while (Date.now() < deadline) {
    const port = await runningPort(cluster)
    if (port) {
      const client = new Client(serverUrl(cluster.password, port, 'postgres')).on('error', () => {})
      try {
        await client.connect()
        return client
      } catch (error) {
        void client.end()
        if (errorCode(error) === WRONG_PASSWORD) {
          await stopServer(cluster)
          throw new UserError(
            `The saved password does not open the database in ${cluster.folder}. Restore secrets/database-password in WORKBOOK_HOME, or move the database folder away to start afresh.`,
          )
        }
        await delay(errorCode(error) === STARTING_OR_STOPPING ? 50 : 200)
      }
    } else {
      if (attempts === START_ATTEMPTS) break
      // After a crash, the old server's workers take a moment to notice and let go of its memory.
      await delay(300 * attempts++)
      // PostgreSQL would take a zombie, or a stranger with the same id, for a running server.
      fs.rmSync(pidFile(cluster), { force: true })
      await control(cluster, ['start', '-o', `-p ${fixedPort ?? (await choosePort(cluster))}`])
    }
  }
  throw failure(cluster, 'The built-in database did not start.')
}

export async function stopServer(cluster: Cluster): Promise<void> {
  if (await runningPort(cluster)) await control(cluster, ['stop', '--mode=fast'])
}
