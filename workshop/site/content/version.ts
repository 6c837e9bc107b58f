import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import path from 'node:path'
import { listFilesToCopy } from '../../catalogue/app-files'

/** A value that changes whenever the code or text in one of the folders does. */
export function versionOf(dirs: string[]): string {
  const hash = createHash('sha1')
  for (const dir of dirs) {
    for (const file of [...listFilesToCopy(dir), 'README.md']) {
      const stats = statSync(path.join(dir, file), { throwIfNoEntry: false })
      hash.update(`${file} ${stats?.size} ${stats?.mtimeMs}\n`)
    }
  }
  return hash.digest('hex')
}
