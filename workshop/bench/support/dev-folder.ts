import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { removeWithRetry } from '../../system/file-retry'
import { ROOT } from '../../system/paths'
import { claimDevFolder } from '../../runtime/servers'

/** Deletes the build folder that the app's next dev server will use, and returns its path. */
export async function emptyDevFolder(dir: string) {
  const app = path.resolve(ROOT, dir)
  const { distDir, release } = await claimDevFolder(app)
  const folder = path.join(app, distDir)
  await removeWithRetry(folder)
  await release()
  return folder
}

type Span = { name: string; duration: number; tags?: { trigger?: string } }

/** The seconds that a dev server, now stopped, spent compiling `page` and the app's proxy.ts. */
export function compilingTime(folder: string, page: string) {
  const trace = path.join(folder, 'dev', 'trace')
  if (!existsSync(trace)) return undefined

  const spans = readFileSync(trace, 'utf8')
    .split('\n')
    .filter(Boolean)
    .flatMap((line): Span[] => JSON.parse(line))
    .filter(({ name }) => name === 'compile-path')
  const microseconds = (trigger: string) =>
    spans.find(({ tags }) => tags?.trigger === trigger)?.duration

  const ofPage = microseconds(page)
  return ofPage && (ofPage + (microseconds('proxy') ?? 0)) / 1e6
}
