// PostgreSQL refuses to run as root, and most containers run as root.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

type User = { uid: number; gid: number }

/** The user to run PostgreSQL as. Undefined means the current one. */
export function findUser(): User | undefined {
  if (process.getuid?.() !== 0) return undefined

  for (const name of ['postgres', 'nobody']) {
    const id = (flag: string) => Number(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout)
    if (id('-u') > 0) return { uid: id('-u'), gid: id('-g') }
  }
  throw new Error('PostgreSQL cannot run as root. Add a user "postgres", or set DATABASE_URL.')
}

/** Gives the database's folder to `user`, and returns places where that user can reach both. */
export function handOver(user: User, folder: string, programs: string) {
  const give = (file: string) => execFileSync('chown', ['-hR', `${user.uid}:${user.gid}`, file])
  const canReach = (file: string) =>
    spawnSync('test', ['-x', file], { ...user, cwd: '/' }).status === 0

  // A project in a private folder, such as /root, keeps only a link to its database.
  if (!canReach(path.dirname(fs.realpathSync(folder)))) {
    const outside = fs.mkdtempSync('/var/lib/embedded-postgres-')
    execFileSync('cp', ['-pR', `${folder}/.`, outside])
    fs.renameSync(folder, `${folder}.moved`)
    fs.symlinkSync(outside, folder)
    fs.rmSync(`${folder}.moved`, { recursive: true })
  }
  const real = fs.realpathSync(folder)
  if (fs.statSync(real).uid !== user.uid) give(real)
  if (canReach(path.join(programs, 'bin', 'postgres'))) return { folder: real, programs }

  const [copy, unfinished] = [path.join(real, 'programs'), path.join(real, 'programs.new')]
  if (!fs.existsSync(copy)) {
    fs.rmSync(unfinished, { recursive: true, force: true })
    fs.cpSync(programs, unfinished, { recursive: true, verbatimSymlinks: true })
    give(unfinished)
    fs.renameSync(unfinished, copy)
  }
  return { folder: real, programs: copy }
}
