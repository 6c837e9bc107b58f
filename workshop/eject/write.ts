import fs from 'node:fs'
import path from 'node:path'
import { errorMessage, UserError } from '../system/errors'
import { removeWithRetry } from '../system/file-retry'
import type { ProjectFiles } from './sources'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']

/** Writes all of the files or none, and overwrites nothing. A folder that exists is kept. */
export async function writeProject(folder: string, files: ProjectFiles): Promise<void> {
  const created: string[] = []
  // With a listener, a signal cannot end the process while only some of the files are there.
  const ignore = () => {}
  for (const signal of SIGNALS) process.on(signal, ignore)
  try {
    for (const [name, content] of files) {
      const file = path.join(folder, name)
      const firstNewFolder = fs.mkdirSync(path.dirname(file), { recursive: true })
      if (firstNewFolder) created.push(firstNewFolder)
      const descriptor = fs.openSync(file, 'wx')
      created.push(file)
      try {
        fs.writeFileSync(descriptor, content)
      } finally {
        fs.closeSync(descriptor)
      }
    }
  } catch (error) {
    for (const made of created) await removeWithRetry(made)
    throw new UserError(
      `The project could not be written to ${folder} (${errorMessage(error)}). Nothing was left there.`,
    )
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore)
  }
}
