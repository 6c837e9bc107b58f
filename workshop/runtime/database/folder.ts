import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { type Account, canReach, SHARED_FOLDER } from './account'

/** Moves a folder out of its private parent, and leaves a link in its place. */
function moveOut(folder: string) {
  const target = path.join(SHARED_FOLDER, `database-${randomUUID()}`)
  fs.mkdirSync(SHARED_FOLDER, { recursive: true })
  fs.chmodSync(SHARED_FOLDER, 0o755)
  // Unlike cpSync, this keeps the folders' modes, which PostgreSQL checks.
  execFileSync('cp', ['-pR', folder, target])

  fs.rmSync(`${folder}.link`, { force: true })
  fs.symlinkSync(target, `${folder}.link`)
  fs.renameSync(folder, `${folder}.moved`)
  finishMove(folder)
}

// A link cannot replace a folder in one step, so the next start ends a move that was cut short.
function finishMove(folder: string) {
  if (!fs.existsSync(`${folder}.moved`)) return
  if (!fs.existsSync(folder)) fs.renameSync(`${folder}.link`, folder)
  fs.rmSync(`${folder}.moved`, { recursive: true })
}

/** `home`/database, or where it leads: a folder that `account` owns and can reach. */
export function prepareFolder(home: string, account: Account): string {
  const folder = path.join(home, 'database')
  finishMove(folder)

  if (!fs.existsSync(folder)) {
    // A link to nothing, as after the clone was taken to another machine.
    fs.rmSync(folder, { force: true })
    fs.mkdirSync(folder, { mode: 0o700 })
  }
  if (!canReach(account, home) && !fs.lstatSync(folder).isSymbolicLink()) moveOut(folder)

  const real = fs.realpathSync(folder)
  if (account && fs.statSync(real).uid !== account.uid) {
    execFileSync('chown', ['-R', `${account.uid}:${account.gid}`, real])
  }
  return real
}
