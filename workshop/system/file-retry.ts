import fs from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import { errorCode } from './errors'

// On Windows, a virus scanner or the search indexer opens each new file. Until it closes the file,
// neither the file nor its folder can be renamed or removed.
const HELD = ['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY']
const TIMEOUT = 20_000

async function retry(operation: () => unknown, timeout: number) {
  const deadline = Date.now() + timeout
  for (let pause = 10; ; pause = Math.min(2 * pause, 500)) {
    try {
      await operation()
      return
    } catch (error) {
      if (!HELD.includes(errorCode(error) ?? '') || Date.now() >= deadline) throw error
      await delay(pause)
    }
  }
}

/** Renames a file or folder, and waits for another program that has it open. */
export function renameWithRetry(from: string, to: string, timeout = TIMEOUT): Promise<void> {
  return retry(() => fs.renameSync(from, to), timeout)
}

/** Removes a file or folder if it exists, and waits for another program that has it open. */
export function removeWithRetry(file: string, timeout = TIMEOUT): Promise<void> {
  return retry(() => fs.promises.rm(file, { recursive: true, force: true }), timeout)
}
