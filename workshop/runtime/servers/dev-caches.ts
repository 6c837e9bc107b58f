import { randomUUID } from 'node:crypto'
import { lstat, readdir } from 'node:fs/promises'
import path from 'node:path'
import { tryLock, withLock } from '../../bootstrap/lock.cjs'
import { removeWithRetry, renameWithRetry } from '../../system/file-retry'
import { ROOT } from '../../system/paths'
import { OUTPUT_FOLDER } from './output-folder'

/** In bytes. An app's cache takes about 100 MB, so this keeps those of the last five or six. */
const LIMIT = 600_000_000

/** Empty for a file, or for a folder that is gone. */
async function pathsIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => [])
  return names.map((name) => path.join(folder, name))
}

/** The output folders of the dev servers of every lesson, smallest version and exercise copy. */
async function listDevFolders(root: string): Promise<string[]> {
  const lessons = await pathsIn(path.join(root, 'lessons'))
  const minimal = lessons.map((lesson) => path.join(lesson, 'minimal'))
  const apps = [...lessons, ...minimal, ...(await pathsIn(path.join(root, 'playground')))]
  const outputs = await Promise.all(apps.map((app) => pathsIn(path.join(app, OUTPUT_FOLDER))))
  return outputs.flat().filter((folder) => path.basename(folder).startsWith('dev-'))
}

/** Links are not followed, and a running server may delete a file meanwhile. */
async function measure(file: string): Promise<{ size: number; writtenAt: number }> {
  const stats = await lstat(file).catch(() => undefined)
  if (!stats?.isDirectory()) return { size: stats?.size ?? 0, writtenAt: stats?.mtimeMs ?? 0 }

  const parts = await Promise.all((await pathsIn(file)).map(measure))
  return {
    size: parts.reduce((sum, { size }) => sum + size, 0),
    writtenAt: parts.reduce((latest, { writtenAt }) => Math.max(latest, writtenAt), 0),
  }
}

/** False if a server is using the folder. */
async function removeIfIdle(folder: string): Promise<boolean> {
  const release = await tryLock(folder)
  if (!release) return false
  // Renamed first, so that no server starts on a half-deleted cache.
  const aside = `${folder}-${randomUUID()}`
  await renameWithRetry(folder, aside).finally(release)
  await removeWithRetry(aside)
  return true
}

/** Deletes the dev servers' caches, least recently used first, until the rest fit in `limit`. */
export function trimDevCaches(root = ROOT, limit = LIMIT): Promise<void> {
  return withLock(`dev-caches:${root}`, async () => {
    const caches = await Promise.all(
      (await listDevFolders(root)).map(async (folder) => ({ folder, ...(await measure(folder)) })),
    )
    let total = caches.reduce((sum, { size }) => sum + size, 0)
    for (const { folder, size } of caches.sort((a, b) => a.writtenAt - b.writtenAt)) {
      if (total > limit && (await removeIfIdle(folder))) total -= size
    }
  })
}
