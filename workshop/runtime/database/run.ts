import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../system/errors'
import type { Cluster } from './cluster'
import { program } from './programs'

// Windows' codes for a DLL that is missing, lacks a function, or is for another processor.
const DLL_ERRORS = [0xc0000135, 0xc0000139, 0xc000007b]

/** `exit` is an exit code, or the name of a signal. */
export function describeExit(name: string, exit: number | string): string {
  if (typeof exit === 'string') return `${name} was ended by ${exit}.`
  if (!DLL_ERRORS.includes(exit >>> 0)) return `${name} ended with exit code ${exit}.`
  return 'Windows could not load a DLL that PostgreSQL needs. Install the Microsoft Visual C++ Redistributable (x64) from https://aka.ms/vs/17/release/vc_redist.x64.exe, and run this again.'
}

/** Runs one of PostgreSQL's programs. If it fails, the error has the end of what it logged. */
export async function run(cluster: Cluster, name: 'initdb' | 'pg_ctl', args: string[]) {
  // Variables such as PGPORT and PGDATA are meant for the user's own PostgreSQL, not this one.
  const env: NodeJS.ProcessEnv = { ...process.env, LC_ALL: 'C' }
  for (const key of Object.keys(env)) if (key.startsWith('PG')) delete env[key]

  // A file, not a pipe: the server inherits it from pg_ctl, and may outlive this process.
  const log = path.join(cluster.folder, 'postgres.log')
  const output = fs.openSync(log, 'a')
  const start = fs.fstatSync(output).size
  const child = spawn(program(cluster.bin, name), args, {
    ...cluster.account,
    env,
    cwd: path.dirname(cluster.data),
    stdio: ['ignore', output, output],
    windowsHide: true,
  })
  const [code, signal] = await once(child, 'exit').finally(() => fs.closeSync(output))
  if (code === 0) return

  const lastLines = fs.readFileSync(log).toString('utf8', start).split('\n').slice(-10).join('\n')
  throw new UserError(
    `${lastLines}\nThe built-in database failed: ${describeExit(name, code ?? signal)} The log is ${log}. To use another PostgreSQL instead, set DATABASE_URL.`.trimStart(),
  )
}
