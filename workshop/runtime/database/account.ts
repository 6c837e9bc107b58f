import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync } from 'node:fs'
import path from 'node:path'
import { UserError } from '../../system/errors'

/** The user that PostgreSQL runs as. Undefined means the current one. */
export type Account = { uid: number; gid: number } | undefined

/** Holds what that user cannot reach inside a private folder. */
export const SHARED_FOLDER = '/var/lib/state-workbook'

/** PostgreSQL refuses to run as root, which is what most containers are. */
export function findAccount(): Account {
  if (process.getuid?.() !== 0) return undefined

  for (const name of ['postgres', 'nobody']) {
    const id = (flag: string) => Number(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout)
    if (id('-u') > 0) return { uid: id('-u'), gid: id('-g') }
  }
  throw new UserError(
    'PostgreSQL cannot run as root, and there is no user "postgres" or "nobody". Run this as an ordinary user, or set DATABASE_URL.',
  )
}

export function canReach(account: Account, file: string): boolean {
  return !account || spawnSync('test', ['-x', file], { ...account, cwd: '/' }).status === 0
}

/** Runs one of PostgreSQL's programs, and tells whether it succeeded. */
export async function runAs(account: Account, program: string, args: string[], log: string) {
  // Variables such as PGPORT and PGDATA belong to the person's own PostgreSQL.
  const env: NodeJS.ProcessEnv = { ...process.env, LC_ALL: 'C' }
  for (const name of Object.keys(env)) if (name.startsWith('PG')) delete env[name]

  // A file, not a pipe: the server inherits it from pg_ctl, and outlives this process if need be.
  const output = openSync(log, 'a')
  try {
    const child = spawn(program, args, {
      ...account,
      env,
      cwd: path.dirname(log),
      stdio: ['ignore', output, output],
      windowsHide: true,
    })
    const [code] = await once(child, 'exit')
    return code === 0
  } finally {
    closeSync(output)
  }
}
