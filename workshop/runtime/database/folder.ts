import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { realPath } from '../../bootstrap/real-path.cjs'
import { removeFile } from '../../bootstrap/remove-file.cjs'
import { removeWithRetry, renameWithRetry } from '../../system/file-retry'
import { type Account, canReach, SHARED_FOLDER } from './account'
import { refuseDanglingLink } from './dangling-link'

/** Moves a folder out of its private parent, and leaves a link in its place. */
async function moveOut(folder: string) {
  const target = path.join(SHARED_FOLDER, `database-${randomUUID()}`)
  fs.mkdirSync(SHARED_FOLDER, { recursive: true })
  fs.chmodSync(SHARED_FOLDER, 0o755)
  // -p keeps the folders' modes, which PostgreSQL checks.
  execFileSync('cp', ['-pR', folder, target])

  removeFile(`${folder}.link`)
  fs.symlinkSync(target, `${folder}.link`)
  await renameWithRetry(folder, `${folder}.moved`)
  await finishMove(folder)
}

// A link cannot replace a folder in one step, so the next start completes an interrupted move.
async function finishMove(folder: string) {
  if (!fs.existsSync(`${folder}.moved`)) return
  if (!fs.existsSync(folder)) {
    // If the copy has been lost since, the original is all that there is.
    const hasCopy = fs.existsSync(`${folder}.link`)
    removeFile(folder)
    await renameWithRetry(hasCopy ? `${folder}.link` : `${folder}.moved`, folder)
  }
  await removeWithRetry(`${folder}.moved`)
}

/** Creates `home`/database in a place that `account` can reach. Returns its real path. */
export async function prepareFolder(home: string, account: Account): Promise<string> {
  const folder = path.join(home, 'database')
  await finishMove(folder)

  refuseDanglingLink(folder)
  refuseDanglingLink(path.join(folder, 'data'))
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 })
  if (!canReach(account, home) && !fs.lstatSync(folder).isSymbolicLink()) await moveOut(folder)

  return realPath(folder)
}
