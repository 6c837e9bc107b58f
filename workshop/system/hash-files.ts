import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from './paths'

/** One short hash of the names and contents of files and whole folders. */
export function hashFiles(
  entries: string[],
  skip: (file: string) => boolean = () => false,
): string {
  const hash = createHash('sha256')

  function add(entry: string) {
    if (skip(entry) || !existsSync(entry)) return
    if (statSync(entry).isDirectory()) {
      for (const name of readdirSync(entry).sort()) add(path.join(entry, name))
    } else {
      const content = readFileSync(entry)
      hash.update(`${path.relative(ROOT, entry)}\0${content.length}\0`).update(content)
    }
  }

  entries.forEach(add)
  return hash.digest('hex').slice(0, 12)
}
