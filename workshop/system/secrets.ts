import { randomBytes } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  writeFileSync,
} from 'node:fs'
import path from 'node:path'
import { withLock } from '../bootstrap/lock.cjs'
import { errorMessage, UserError } from './errors'

/** A random secret kept in `home`, made on first use. */
export async function readSecret(home: string, name: string): Promise<string> {
  const folder = path.join(home, 'secrets')
  const file = path.join(folder, name)

  try {
    // Made separately: PostgreSQL's own user may need to pass through `home`.
    mkdirSync(home, { recursive: true })
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    return await withLock(realpathSync(folder), () => {
      if (!existsSync(file)) {
        writeFileSync(`${file}.new`, randomBytes(32).toString('hex'), { mode: 0o600, flush: true })
        renameSync(`${file}.new`, file)
      }
      return readFileSync(file, 'utf8').trim()
    })
  } catch (error) {
    throw new UserError(
      `${home} cannot be used (${errorMessage(error)}). Set WORKBOOK_HOME to a folder that you can write to.`,
    )
  }
}
