import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { refuseDanglingLink } from '../../../runtime/database/folder'
import { errorMessage } from '../../../system/errors'

/** What belongs to this machine and stays out of git: secrets, and the embedded database. */
export const DATA_FOLDER = path.resolve('.data')

function prepareDataFolder(): void {
  refuseDanglingLink(DATA_FOLDER)
  try {
    fs.mkdirSync(DATA_FOLDER, { recursive: true })
    fs.accessSync(DATA_FOLDER, fs.constants.W_OK)
  } catch (error) {
    throw new Error(
      `${DATA_FOLDER} cannot be used (${errorMessage(error)}). Make it writable, or set DATABASE_URL and use "npm start".`,
    )
  }
}

export function writeSecret(name: string, value: string): void {
  prepareDataFolder()
  fs.writeFileSync(path.join(DATA_FOLDER, name), value, { mode: 0o600 })
}

/** A random value that is made on first use, and then kept. */
export function readSecret(name: string): string {
  const file = path.join(DATA_FOLDER, name)
  if (!fs.existsSync(file)) writeSecret(name, randomBytes(32).toString('base64url'))
  return fs.readFileSync(file, 'utf8').trim()
}
