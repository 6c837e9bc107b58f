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
async function untilChanged(dir: string, version: string, signal: AbortSignal): Promise<void> {
  while (!signal.aborted && codeVersion(dir) === version) await delay(INTERVAL)
}

/**
 * Starts `work`, and resolves when the code changes or `stop` aborts. Work that is still running
 * then is stopped through its signal, because its result would be for code that is gone.
 */
export async function runUntilChanged(
  dir: string,
  work: (signal: AbortSignal) => Promise<void>,
  stop = new AbortController(),
): Promise<void> {
  const changed = untilChanged(dir, codeVersion(dir), stop.signal).then(() => stop.abort())
  try {
    await work(stop.signal)
  } catch (error) {
    if (!stop.signal.aborted) {
      stop.abort()
      throw error
    }
  }
  await changed
}
