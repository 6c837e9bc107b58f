import { existsSync, readdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { isRunning } from '../../bootstrap/process-info.cjs'
import { PLAYGROUND } from '../playground'

/** Removes the folders of proofs that were interrupted. Each is named after its process. */
export function removeLeftovers(): void {
  for (const name of existsSync(PLAYGROUND) ? readdirSync(PLAYGROUND) : []) {
    const pid = /^_(?:proof-\d+|types)-(\d+)$/.exec(name)?.[1]
    if (pid && !isRunning(Number(pid))) {
      rmSync(path.join(PLAYGROUND, name), { recursive: true, force: true, maxRetries: 3 })
    }
  }
}
