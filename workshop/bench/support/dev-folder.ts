import path from 'node:path'
import { removeWithRetry } from '../../system/file-retry'
import { ROOT } from '../../system/paths'
import { claimDevFolder } from '../../runtime/servers'

/** Deletes the build folder that the app's next dev server will use. */
export async function emptyDevFolder(dir: string) {
  const app = path.resolve(ROOT, dir)
  const { distDir, release } = await claimDevFolder(app)
  await removeWithRetry(path.join(app, distDir))
  await release()
}
