import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { renameWithRetry } from '../../system/file-retry'
import { readTextFile } from '../../system/text-file'
import { findAsciiFolder } from './ascii-folder'
import { dataIsMissing } from './folder'
import { isAscii } from './programs'

// Names the folder that holds `data`, when that is not the database folder itself. It is a text
// file because not every drive on Windows can hold a link.
const LOCATION = 'location.txt'

/** The data directory of a database folder. It does not exist before the first start. */
export function findData(folder: string): string {
  const own = path.join(folder, 'data')
  const location = path.join(folder, LOCATION)
  if (fs.existsSync(own) || !fs.existsSync(location)) return own

  const elsewhere = readTextFile(location).trim()
  if (!fs.existsSync(elsewhere)) throw dataIsMissing(location, elsewhere)
  return path.join(elsewhere, 'data')
}

/**
 * Gives the data directory an ASCII path, and moves any data there. The original is given up last,
 * so the next start repeats a move that was interrupted.
 */
export async function moveDataToAsciiPath(folder: string): Promise<void> {
  const data = findData(folder)
  if (isAscii(data)) return

  const target = fs.mkdtempSync(path.join(findAsciiFolder(folder), 'database-'))
  const hasData = fs.existsSync(data)
  if (hasData) await fs.promises.cp(data, path.join(target, 'data'), { recursive: true })

  const location = path.join(folder, LOCATION)
  fs.writeFileSync(`${location}.new`, `${target}\n`, { flush: true })
  await renameWithRetry(`${location}.new`, location)
  // Kept, because the copy may not have reached the disk yet.
  if (hasData) await renameWithRetry(data, `${data}-before-move-${randomUUID().slice(0, 8)}`)
}
