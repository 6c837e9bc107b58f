import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { isRunning } from '../../bootstrap/process-info.cjs'
import { removeWithRetry } from '../../system/file-retry'
import { PLAYGROUND } from '../playground'

/** Removes the folders of proofs that were interrupted. Each is named after its process. */
export async function removeLeftovers(): Promise<void> {
  for (const name of existsSync(PLAYGROUND) ? readdirSync(PLAYGROUND) : []) {
    const pid = /^_(?:proof-\d+|types)-(\d+)$/.exec(name)?.[1]
    if (pid && !isRunning(Number(pid))) {
      await removeWithRetry(path.join(PLAYGROUND, name))
    }
  }
}
