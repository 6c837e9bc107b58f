import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../system/errors'
import { removeWithRetry, renameWithRetry } from '../../system/file-retry'
import { canReach, findAccount } from './account'

const isLink = (file: string) => fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()

/** An empty database in its place would hide that the data is only out of reach. */
export const dataIsMissing = (pointer: string, target: string) =>
  new UserError(
    `The database is kept in ${target}, which is missing. Bring that folder back: it may be on a drive or volume that is not mounted, or on another machine. To start with an empty database instead, delete ${pointer}.`,
  )

export function refuseDanglingLink(file: string): void {
  if (isLink(file) && !fs.existsSync(file)) throw dataIsMissing(file, fs.readlinkSync(file))
}

/**
 * Creates a database's folder, and returns its real path. If PostgreSQL's user cannot enter its
 * parent, as under /root, the folder moves into `outside` and leaves a link.
 */
export async function prepareFolder(folder: string, outside: string): Promise<string> {
  // A link cannot replace a folder in one step, so a move that was interrupted starts again.
  const moved = `${folder}.moved`
  if (fs.existsSync(moved) && !fs.existsSync(folder)) {
    await removeWithRetry(folder)
    await renameWithRetry(moved, folder)
  }
  refuseDanglingLink(folder)
  refuseDanglingLink(path.join(folder, 'data'))
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 })

  if (!isLink(folder) && !canReach(findAccount(), path.dirname(folder))) {
    fs.mkdirSync(outside, { recursive: true })
    fs.chmodSync(outside, 0o755)
    const target = path.join(outside, `database-${crypto.randomUUID()}`)
    // -p keeps the folders' modes, which PostgreSQL checks.
    execFileSync('cp', ['-pR', folder, target])
    await renameWithRetry(folder, moved)
    fs.symlinkSync(target, folder)
  }
  await removeWithRetry(moved)
  return fs.realpathSync(folder)
}
