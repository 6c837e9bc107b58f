import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { withLock } from '../bootstrap/lock.cjs'
import { realPath } from '../bootstrap/real-path.cjs'
import { renameWithRetry } from './file-retry'
import { homeError } from './home-error'

/** A random secret kept in `home`, made on first use. */
export async function readSecret(home: string, name: string): Promise<string> {
  const folder = path.join(home, 'secrets')
  const file = path.join(folder, name)

  try {
    // Only `secrets` is private. Under root, PostgreSQL's user must be able to enter `home`.
    mkdirSync(home, { recursive: true })
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    return await withLock(realPath(folder), async () => {
      if (!existsSync(file)) {
        writeFileSync(`${file}.new`, randomBytes(32).toString('hex'), { mode: 0o600, flush: true })
        await renameWithRetry(`${file}.new`, file)
      }
      return readFileSync(file, 'utf8').trim()
    })
  } catch (error) {
    throw homeError(home, error)
  }
}
