import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../system/errors'
import { removeWithRetry, renameWithRetry } from '../../system/file-retry'
import { readSecret } from '../../system/secrets'
import { type Account, findAccount, giveTo, runAs } from './account'
import { findBinaries, program } from './binaries'
import { findData, moveDataToAsciiPath } from './data-folder'
import { describeExit, type Exit } from './exit'
import { prepareFolder } from './folder'
import { PASSWORD_SECRET, USER } from './protocol'

/** A cluster is PostgreSQL's term for the files of one server. */
export type Cluster = {
  account: Account
  binaries: string
  /** Holds the log and the port, and usually `data`. */
  folder: string
  data: string
  log: string
  password: string
  throwaway: boolean
}

const CONFIGURATION = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
max_connections = 200
shared_buffers = 32MB
timezone = 'UTC'
log_checkpoints = off
`

export function failure({ log }: Cluster, what: string): UserError {
  const lastLines = fs.existsSync(log)
    ? fs.readFileSync(log, 'utf8').trim().split('\n').slice(-10)
    : []
  return new UserError(
    `${lastLines.join('\n')}\n\n${what} The log is ${log}. To use another PostgreSQL instead, set DATABASE_URL.`.trimStart(),
  )
}

export function run(cluster: Cluster, name: 'initdb' | 'pg_ctl', args: string[]): Promise<Exit> {
  const { account, binaries, data, log } = cluster
  return runAs(account, program(binaries, name), args, { cwd: path.dirname(data), log })
}

async function removeUnfinished(folder: string) {
  for (const name of fs.readdirSync(folder).filter((entry) => entry.startsWith('new-'))) {
    try {
      await removeWithRetry(path.join(folder, name), 1000)
    } catch {
      // An orphaned initdb is still writing there. The next start removes it.
    }
  }
}

/** Runs initdb in a temporary folder and renames it, so that `data` is either complete or absent. */
export async function initialise(cluster: Cluster) {
  const { account, data } = cluster
  const unfinished = path.join(path.dirname(data), `new-${randomUUID()}`)
  const passwordFile = `${unfinished}.password`
  fs.writeFileSync(passwordFile, cluster.password, { mode: 0o600 })
  if (account) fs.chownSync(passwordFile, account.uid, account.gid)

  const args = [
    ...['--pgdata', unfinished, '--username', USER, '--pwfile', passwordFile],
    ...['--auth=scram-sha-256', '--encoding=UTF8', '--locale=C', '--no-instructions'],
    ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
    ...(cluster.throwaway ? ['--no-sync'] : []),
  ]
  const exit = await run(cluster, 'initdb', args).finally(() => removeWithRetry(passwordFile))
  if (exit !== 0) {
    throw failure(
      cluster,
      `The built-in database could not be created. ${describeExit('initdb', exit)}`,
    )
  }

  const configuration = CONFIGURATION + (cluster.throwaway ? 'fsync = off\n' : '')
  fs.appendFileSync(path.join(unfinished, 'postgresql.conf'), configuration, { flush: true })
  await renameWithRetry(unfinished, data)
}

export async function prepareCluster(
  home: string,
  throwaway: boolean,
  asciiOnly = process.platform === 'win32',
): Promise<Cluster> {
  const account = findAccount()
  const folder = await prepareFolder(home, account)
  if (asciiOnly) await moveDataToAsciiPath(folder)
  const cluster = {
    account,
    folder,
    throwaway,
    binaries: await findBinaries(account, folder, asciiOnly),
    data: findData(folder),
    log: path.join(folder, 'postgres.log'),
    password: await readSecret(home, PASSWORD_SECRET),
  }

  giveTo(account, path.dirname(cluster.data))
  await removeUnfinished(path.dirname(cluster.data))
  if (!fs.existsSync(cluster.data)) await initialise(cluster)
  return cluster
}
