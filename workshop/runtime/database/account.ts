import { execFileSync, spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { UserError } from '../../system/errors'

/** The user that PostgreSQL runs as. Undefined means the current one. */
export type Account = { uid: number; gid: number } | undefined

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

/** Makes `account` the owner of a file, or of a folder and all that it holds. */
export function giveTo(account: Account, file: string): void {
  if (!account || statSync(file).uid === account.uid) return
  execFileSync('chown', ['-hR', `${account.uid}:${account.gid}`, file])
}
