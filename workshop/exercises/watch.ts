import { setTimeout as delay } from 'node:timers/promises'
import path from 'node:path'
import { hashFiles } from '../system/hash-files'
import { listCode } from '../catalogue/app-files'

const INTERVAL = 300

/** A hash of an app's code. */
export function codeVersion(dir: string): string {
  try {
    return hashFiles(listCode(dir).map((file) => path.join(dir, file)))
  } catch {
    // An editor that saves by renaming makes a file vanish for a moment.
    return ''
  }
}

/**
 * Resolves when the code differs from `version`, or `signal` aborts. It polls, because the files are
 * few, and a recursive watcher would also follow the thousands that Next.js writes beside them.
 */
export async function untilChanged(
  dir: string,
  version: string,
  signal?: AbortSignal,
): Promise<void> {
  while (!signal?.aborted && codeVersion(dir) === version) await delay(INTERVAL)
}
