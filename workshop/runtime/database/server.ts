import { randomInt } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { Client } from 'pg'
import { isRunning, processInfo } from '../../bootstrap/process-info.cjs'
import { realPath } from '../../bootstrap/real-path.cjs'
import { errorCode, UserError } from '../../system/errors'
import { removeWithRetry } from '../../system/file-retry'
import { isPortFree } from '../../system/ports'
import { type Cluster, failure, run } from './cluster'
import { describeExit, type Exit } from './exit'
import { serverUrl } from './protocol'

const START_ATTEMPTS = 5
const START_TIMEOUT = 120_000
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
  // The file may have been copied with the folder, or be left from before a reboot.
  if (!Number(port) || realPath(data) !== realPath(cluster.data) || !isRunning(Number(pid))) return
  const name = processInfo(Number(pid))?.name
  const isServer = name ? name === 'postgres' : !(await isPortFree(Number(port)))
  return isServer ? Number(port) : undefined
}

/** Reuses the last port if it is free, so that a saved connection URL keeps working. */
async function choosePort({ folder }: Cluster): Promise<number> {
  const file = path.join(folder, 'port')
  let port = Number(readIfThere(file))
  // Below the ephemeral range, so that no outgoing connection takes the port during a restart.
  while (!port || !(await isPortFree(port))) port = randomInt(20_000, 30_000)
  fs.writeFileSync(file, String(port))
  return port
}

function control(cluster: Cluster, args: string[]): Promise<Exit> {
  return run(cluster, 'pg_ctl', [...args, '--pgdata', cluster.data, '--silent'])
}

/** Connects to the cluster's server, and first starts it if it is not running. */
export async function connectOrStart(cluster: Cluster, fixedPort?: number): Promise<Client> {
  const deadline = Date.now() + START_TIMEOUT
  let attempts = 0
  let exit: Exit = 0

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
      // After a crash, the old server's workers take a moment to exit and free its shared memory.
      await delay(300 * attempts++)
      // PostgreSQL refuses to start if this file names a zombie, or a process id that was reused.
      await removeWithRetry(pidFile(cluster))
      exit = await control(cluster, [
        'start',
        '-o',
        `-p ${fixedPort ?? (await choosePort(cluster))}`,
      ])
    }
  }
  const cause = exit === 0 ? '' : ` ${describeExit('pg_ctl', exit)}`
  throw failure(cluster, `The built-in database did not start.${cause}`)
}

export async function stopServer(cluster: Cluster): Promise<void> {
  if (await runningPort(cluster)) await control(cluster, ['stop', '--mode=fast'])
}
