import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, statSync } from 'node:fs'
import { UserError } from '../../system/errors'
import type { Exit } from './exit'

/** The user that PostgreSQL runs as. Undefined means the current one. */
export type Account = { uid: number; gid: number } | undefined

/** Where the programs and data go if that user cannot enter the clone, as under /root. */
export const SHARED_FOLDER = '/var/lib/state-workbook'

/** PostgreSQL refuses to run as root, and most containers run as root. */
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

/** Makes `account` the owner of a folder and all that it holds. */
export function giveTo(account: Account, folder: string): void {
  if (!account || statSync(folder).uid === account.uid) return
  execFileSync('chown', ['-R', `${account.uid}:${account.gid}`, folder])
}

/** Runs one of PostgreSQL's programs in `cwd`, and appends its output to `log`. */
export async function runAs(
  account: Account,
  program: string,
  args: string[],
  { cwd, log }: { cwd: string; log: string },
): Promise<Exit> {
  // Variables such as PGPORT and PGDATA are meant for the user's own PostgreSQL, not this one.
  const env: NodeJS.ProcessEnv = { ...process.env, LC_ALL: 'C' }
  for (const name of Object.keys(env)) if (name.startsWith('PG')) delete env[name]

  // A file, not a pipe: the server inherits it from pg_ctl, and may outlive this process.
  const output = openSync(log, 'a')
  try {
    const child = spawn(program, args, {
      ...account,
      env,
      cwd,
      stdio: ['ignore', output, output],
      windowsHide: true,
    })
    const [code, signal] = await once(child, 'exit')
    return code ?? signal
  } finally {
    closeSync(output)
  }
}
