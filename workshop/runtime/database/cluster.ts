import fs from 'node:fs'
import path from 'node:path'
import { removeWithRetry, renameWithRetry } from '../../system/file-retry'
import { type Account, findAccount, giveTo } from './account'
import { findPrograms } from './programs'
import { run } from './run'

type Options = {
  /** Holds the log and the port, and usually `data`. */
  folder: string
  data: string
  user: string
  password: string
  /** Quicker, but a power cut may lose the data. */
  throwaway?: boolean
}

/** A cluster is PostgreSQL's term for the files of one server. */
export type Cluster = Options & { account: Account; bin: string }

// initdb would take the time zones from this machine, under names that another build may not know.
const CONFIGURATION = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
max_connections = 200
shared_buffers = 32MB
timezone = 'UTC'
log_timezone = 'UTC'
log_checkpoints = off
`

/** Runs initdb in a temporary folder and renames it, so that `data` is either complete or absent. */
async function initialise(cluster: Cluster) {
  const unfinished = path.join(path.dirname(cluster.data), `new-${crypto.randomUUID()}`)
  const passwordFile = `${unfinished}.password`
  fs.writeFileSync(passwordFile, cluster.password, { mode: 0o600 })
  giveTo(cluster.account, passwordFile)

  // With the built-in locale, text sorts the same under every build of PostgreSQL.
  await run(cluster, 'initdb', [
    ...['--pgdata', unfinished, '--username', cluster.user, '--pwfile', passwordFile],
    ...['--auth=scram-sha-256', '--encoding=UTF8', '--locale=C', '--no-instructions'],
    ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
    ...(cluster.throwaway ? ['--no-sync'] : []),
  ]).finally(() => removeWithRetry(passwordFile))

  const configuration = CONFIGURATION + (cluster.throwaway ? 'fsync = off\n' : '')
  fs.appendFileSync(path.join(unfinished, 'postgresql.conf'), configuration, { flush: true })
  await renameWithRetry(unfinished, cluster.data)
}

/** Finds the programs for the data, and creates the data if there is none. */
export async function prepareCluster(options: Options): Promise<Cluster> {
  const account = findAccount()
  const cluster = { ...options, account, bin: await findPrograms(options.data, account) }
  const parent = path.dirname(options.data)
  giveTo(account, parent)

  for (const name of fs.readdirSync(parent).filter((entry) => entry.startsWith('new-'))) {
    // An orphaned initdb may still be writing there. Then the next start removes it.
    await removeWithRetry(path.join(parent, name), 1000).catch(() => {})
  }
  if (!fs.existsSync(options.data)) await initialise(cluster)
  return cluster
}
