import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { Client } from 'pg'
import { errorCode, errorMessage, UserError } from '../../system/errors'
import { removeWithRetry } from '../../system/file-retry'
import type { Cluster } from './cluster'
import { run } from './run'

const START_ATTEMPTS = 5
const START_TIMEOUT = 120_000
const WRONG_PASSWORD = '28P01'

const pidFile = ({ data }: Cluster) => path.join(data, 'postmaster.pid')
const readIfThere = (file: string) => fs.promises.readFile(file, 'utf8').catch(() => '')

export function serverUrl(login: Pick<Cluster, 'user' | 'password'>, port: number, name: string) {
  return `postgresql://${login.user}:${login.password}@127.0.0.1:${port}/${name}`
}

/** The file may have been copied with the folder, or be left from before a crash or a reboot. */
async function runningPort(cluster: Cluster): Promise<number | undefined> {
  const [pid, data, , port] = (await readIfThere(pidFile(cluster))).split(/\r?\n/)
  if (!data || path.relative(data, cluster.data) !== '') return undefined
  const socket = new net.Socket()
  try {
    process.kill(Number(pid), 0)
    await once(socket.connect(Number(port), '127.0.0.1'), 'connect')
    return Number(port)
  } catch {
    return undefined
  } finally {
    socket.destroy()
  }
}

/** Starts on the last port, so that a saved URL keeps working. If that is taken, it is forgotten. */
async function start(cluster: Cluster, fixedPort?: number) {
  const file = path.join(cluster.folder, 'port')
  // Below the ephemeral range, so that no outgoing connection takes the port during a restart.
  const port = fixedPort ?? (Number(await readIfThere(file)) || randomInt(20_000, 30_000))
  fs.writeFileSync(file, String(port))
  try {
    await run(cluster, 'pg_ctl', [
      'start',
      '--silent',
      '--pgdata',
      cluster.data,
      '-o',
      `-p ${port}`,
    ])
  } catch (error) {
    if (errorMessage(error).includes('could not bind')) await removeWithRetry(file)
    throw error
  }
}

/** Connects to the cluster's server, and first starts it if it is not running. */
export async function connectOrStart(cluster: Cluster, fixedPort?: number): Promise<Client> {
  const deadline = Date.now() + START_TIMEOUT
  let starts = 0
  let cause: unknown

  while (Date.now() < deadline) {
    const port = await runningPort(cluster)
    if (!port && starts === START_ATTEMPTS) break
    try {
      if (port) {
        return await new Client(serverUrl(cluster, port, 'postgres'))
          .on('error', () => {})
          .connect()
      }
      // PostgreSQL refuses to start if this file names a zombie, or a process id that was reused.
      if (starts++ > 0) await removeWithRetry(pidFile(cluster))
      await start(cluster, fixedPort)
    } catch (error) {
      if (errorCode(error) === WRONG_PASSWORD) {
        await stopServer(cluster)
        throw new UserError(
          `The saved password does not open the database in ${cluster.folder}. Restore the file database-password that belongs to it, or move that folder away to start afresh.`,
        )
      }
      cause = error
      // The server may be starting or stopping, or a crashed one's workers may still hold its memory.
      await delay(port ? 50 : 300 * starts)
    }
  }
  throw cause ?? new UserError(`The built-in database in ${cluster.folder} stops when it starts.`)
}

export async function stopServer(cluster: Cluster): Promise<void> {
  if (!(await runningPort(cluster))) return
  await run(cluster, 'pg_ctl', ['stop', '--silent', '--pgdata', cluster.data, '--mode=fast'])
}
