import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { findAccount, giveTo } from '../../../workshop/runtime/database/account'
import { PASSWORD_SECRET, USER } from '../../../workshop/runtime/database/protocol'
import { readSecret } from '../../../workshop/system/secrets'
import { sql } from '../../workshop/support/postgres'
import { findProgram } from './programs'

/** The folder of the program that the server at `url` runs, as that server reports it. */
export async function programsOf(url) {
  const [{ setting }] = await sql(url, `SELECT setting FROM pg_config WHERE name = 'BINDIR'`)
  return fs.realpathSync(setting)
}

/** Makes the data of `home` with this machine's own PostgreSQL, and returns its folder of programs. */
export async function makeDataWithInstalled(home) {
  const bin = path.dirname(fs.realpathSync(await findProgram('postgres')))
  const folder = path.join(home, 'database')
  const password = await readSecret(home, PASSWORD_SECRET)
  fs.mkdirSync(folder)
  fs.writeFileSync(path.join(folder, 'password'), password)
  const account = findAccount()
  giveTo(account, folder)

  const args = `--pgdata=data --username=${USER} --pwfile=password --auth=scram-sha-256
    --encoding=UTF8 --locale=C --no-sync`
  execFileSync(path.join(bin, 'initdb'), args.split(/\s+/), { ...account, cwd: folder })
  fs.appendFileSync(
    path.join(folder, 'data', 'postgresql.conf'),
    `listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\nmax_connections = 200\nfsync = off\n`,
  )
  return bin
}
