import { setTimeout as delay } from 'node:timers/promises'

/** The longest wait for any one thing, such as a page or a dev server. */
export const PATIENCE_MS = 45_000

export async function waitUntil(what: string, isSo: () => boolean | Promise<boolean>) {
  const deadline = Date.now() + PATIENCE_MS
  while (!(await isSo())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`)
    await delay(20)
  }
}

/** In milliseconds. */
export async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}
