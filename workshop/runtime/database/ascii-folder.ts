// On Windows, PostgreSQL reads paths in the system's legacy code page. It cannot run from a folder
// like C:\Users\José, nor keep its data there.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { UserError } from '../../system/errors'
import { isAscii } from './programs'

function canCreate(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true })
    return true
  } catch {
    return false
  }
}

/** Every user of the PC can read a new folder in ProgramData, and add files to it. */
function makePrivate(folder: string): boolean {
  const { SystemRoot, USERDOMAIN } = process.env
  const icacls = path.join(SystemRoot ?? 'C:\\Windows', 'System32', 'icacls.exe')
  const user = [USERDOMAIN, os.userInfo().username].filter(Boolean).join('\\')
  const args = [folder, '/inheritance:r', '/grant:r', `${user}:(OI)(CI)F`]
  return spawnSync(icacls, args, { windowsHide: true }).status === 0
}

/** A folder of this user's with an ASCII path. `lastResort` is used if Windows offers none. */
export function findAsciiFolder(lastResort: string): string {
  const { LOCALAPPDATA, ProgramData } = process.env
  // All users share ProgramData, and one cannot change the files that another has made there.
  const user = createHash('sha256').update(os.homedir()).digest('hex').slice(0, 8)
  const shared = ProgramData && path.join(ProgramData, `state-workbook-${user}`)
  const found = [
    LOCALAPPDATA && path.join(LOCALAPPDATA, 'state-workbook'),
    shared,
    lastResort,
  ].find(
    (folder) =>
      folder && isAscii(folder) && canCreate(folder) && (folder !== shared || makePrivate(folder)),
  )
  if (found) return found

  throw new UserError(
    'On Windows, PostgreSQL needs a folder whose path has only ASCII characters, and none could be created. Set WORKBOOK_HOME to one, for example C:\\workbook-home.',
  )
}
