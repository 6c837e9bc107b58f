import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { Client } from 'pg'
import { type Postgres, preparePostgres } from './postgres-programs'
import { readSecret, writeSecret } from './secrets'

const SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
timezone = 'UTC'
`

/** Runs initdb in another folder and renames it, so that `data` is either complete or absent. */
async function initialise({ data, run }: Postgres, password: string) {
  const [unfinished, passwordFile] = [`${data}.new`, `${data}.password`]
  await fs.promises.rm(unfinished, { recursive: true, force: true })
  // Only PostgreSQL's user can enter the folder that holds this file.
  fs.writeFileSync(passwordFile, password)
  fs.chmodSync(passwordFile, 0o644)
  run('initdb', [
    ...['--pgdata', unfinished, '--username=postgres', '--pwfile', passwordFile],
    ...['--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'],
    ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
  ])
  fs.unlinkSync(passwordFile)
  fs.appendFileSync(path.join(unfinished, 'postgresql.conf'), SETTINGS)
  await fs.promises.rename(unfinished, data)
}

async function findFreePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as net.AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Starts this project's own PostgreSQL, or joins it if another command has started it. */
export async function startEmbeddedPostgres() {
  const postgres = preparePostgres()
  const { data, run, isRunning } = postgres
  const password = readSecret('database-password')

  if (!fs.existsSync(data)) await initialise(postgres, password)
  if (!isRunning()) run('pg_ctl', ['start', '--pgdata', data, '-o', `-p ${await findFreePort()}`])
  const stop = () => isRunning() && run('pg_ctl', ['stop', '--pgdata', data, '--mode=fast'])

  const port = fs.readFileSync(path.join(data, 'postmaster.pid'), 'utf8').split(/\r?\n/)[3]
  const url = `postgresql://postgres:${password}@127.0.0.1:${port}/postgres`
  writeSecret('database-url', url)

  // Each command holds a shared lock, so only the last one to end can take that lock alone.
  const client = new Client(url).on('error', () => {})
  try {
    await client.connect()
    await client.query('SELECT pg_advisory_lock_shared(1)')
  } catch (error) {
    stop()
    throw error
  }

  async function isLast() {
    await client.query('SELECT pg_advisory_unlock_shared(1)')
    return (await client.query('SELECT WHERE pg_try_advisory_lock(1)')).rowCount === 1
  }

  async function close() {
    if (await isLast().catch(() => true)) stop()
    await client.end()
  }
  return { url, close }
}
