import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../system/errors'
import { readSecret } from '../../system/secrets'
import { type Account, findAccount, runAs } from './account'
import { findBinaries, program } from './binaries'
import { prepareFolder } from './folder'
import { PASSWORD_SECRET, USER } from './protocol'

/** PostgreSQL's word for the files of one server. */
export type Cluster = {
  account: Account
  binaries: string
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
    `${lastLines.join('\n')}\n\n${what} Its log is ${log}. To use another PostgreSQL instead, set DATABASE_URL.`,
  )
}

function removeUnfinished(folder: string) {
  for (const name of fs.readdirSync(folder).filter((entry) => entry.startsWith('new-'))) {
    try {
      fs.rmSync(path.join(folder, name), { recursive: true, force: true, maxRetries: 3 })
    } catch {
      // An orphaned initdb is still writing there. The next start removes it.
    }
  }
}

/** Works in a folder of another name, so that `data` is either complete or absent. */
async function initialise(cluster: Cluster) {
  const { account, folder } = cluster
  const unfinished = path.join(folder, `new-${randomUUID()}`)
  const passwordFile = `${unfinished}.password`
  fs.writeFileSync(passwordFile, cluster.password, { mode: 0o600 })
  if (account) fs.chownSync(passwordFile, account.uid, account.gid)

  const args = [
    ...['--pgdata', unfinished, '--username', USER, '--pwfile', passwordFile],
    ...['--auth=scram-sha-256', '--encoding=UTF8', '--locale=C', '--no-instructions'],
    ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
    ...(cluster.throwaway ? ['--no-sync'] : []),
  ]
  const created = await runAs(account, program(cluster.binaries, 'initdb'), args, cluster.log)
  fs.rmSync(passwordFile)
  if (!created) throw failure(cluster, 'The built-in database could not be created.')

  const configuration = CONFIGURATION + (cluster.throwaway ? 'fsync = off\n' : '')
  fs.appendFileSync(path.join(unfinished, 'postgresql.conf'), configuration, { flush: true })
  fs.renameSync(unfinished, cluster.data)
}

export async function prepareCluster(home: string, throwaway: boolean): Promise<Cluster> {
  const account = findAccount()
  const folder = prepareFolder(home, account)
  const cluster = {
    account,
    folder,
    throwaway,
    binaries: await findBinaries(account),
    data: path.join(folder, 'data'),
    log: path.join(folder, 'postgres.log'),
    password: await readSecret(home, PASSWORD_SECRET),
  }

  removeUnfinished(folder)
  if (!fs.existsSync(cluster.data)) await initialise(cluster)
  return cluster
}
