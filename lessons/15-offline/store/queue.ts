import type { QueuedChange } from '@shared/domain/stored-changes'
import { hasEnded, readEndings } from './endings'
import { getQueue, setQueue } from './queue-state'
import { isValidWrite } from './registry'
import { readList, updateList } from './storage'

// The library would store each tab's paused mutations over the other tabs', and leave out the one
// in flight. Here all tabs share one list, and a write is on it from the click until it has ended.

/** The writes of `list` whose keys are not in `others`. */
function without(list: QueuedChange[], others: QueuedChange[]) {
  const keys = new Set(others.map(({ key }) => key))
  return list.filter(({ key }) => !keys.has(key))
}

/** Stores every write that the shared list lacks, whether it is new or the browser has evicted it. */
async function updateSharedList() {
  let shared: QueuedChange[] = []
  const isStored = await updateList('queue', (list) => {
    const stored = list.filter(isValidWrite)
    shared = [...stored, ...without(getQueue().writes, stored)].filter((write) => !hasEnded(write))
    return [...list.filter((entry) => !isValidWrite(entry)), ...shared]
  })
  return { shared, isStored }
}

/** Stores this tab's writes, and takes on the other tabs', in the order of the shared list. */
export async function syncQueue() {
  await readEndings()
  const { shared, isStored } = await updateSharedList()

  // The tab may have made or ended writes meanwhile.
  const { writes, isWaiting } = getQueue()
  const open = shared.filter((write) => !hasEnded(write))
  const unshared = without(writes, open).filter((write) => !hasEnded(write))
  setQueue({
    writes: [...writes.filter(hasEnded), ...open, ...unshared],
    isKept: isStored && unshared.length === 0,
    isWaiting: isWaiting || without(open, writes).length > 0,
  })
}

export async function restoreQueue() {
  // This sets aside any entry that cannot be read.
  await readList('queue', isValidWrite)
  await syncQueue()
}

/** `send` stores the write before its first request. */
export function addToQueue(write: QueuedChange) {
  const { writes } = getQueue()
  if (without([write], writes).length === 0) return
  setQueue({ writes: [...writes, write], isKept: false })
}

/** Call it once the write has an ending. The next write is sent after this. */
export async function removeFromQueue(write: QueuedChange) {
  await syncQueue()
  const { writes, delay } = getQueue()
  const wasFirst = writes[0]?.key === write.key
  setQueue({ writes: without(writes, [write]), delay: wasFirst ? undefined : delay })
}
