import { setTimeout as sleep } from 'node:timers/promises'
import { startRelay, type Gate } from '../../contract/probes/relay'

export type Speed = { latencyMs: number; bytesPerSecond: number }

export const SLOW_MOBILE: Speed = { latencyMs: 150, bytesPerSecond: 1_600_000 / 8 }

/** A response is passed on in pieces of this size, so that the browser can use its start early. */
const PIECE = 3000

/**
 * A relay that delays requests, and shares one bandwidth among all responses. The browser's own
 * throttling of a page would miss what a service worker fetches for it.
 */
export async function startSlowNetwork(target: string, { latencyMs, bytesPerSecond }: Speed) {
  let isSlow = false
  let freeAt = 0

  const gate: Gate = (chunk, direction) => {
    if (!isSlow) return
    if (direction === 'requests') return sleep(latencyMs)
    const now = performance.now()
    freeAt = Math.max(freeAt, now) + (1000 * chunk.length) / bytesPerSecond
    return sleep(freeAt - now)
  }
  const { url, close } = await startRelay(target, { gateFor: () => gate, chunkBytes: PIECE })

  return {
    url,
    close,
    /** The network is slow only while `work` runs. */
    async during<Result>(work: () => Promise<Result>) {
      isSlow = true
      freeAt = 0
      return work().finally(() => (isSlow = false))
    },
  }
}
