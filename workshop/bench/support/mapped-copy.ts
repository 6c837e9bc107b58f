import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { isBuildOutput, listFilesToCopy } from '../../catalogue/app-files'
import { removeWithRetry } from '../../system/file-retry'
import { ROOT } from '../../system/paths'

const CONFIG = `import config from './original.config'

export default { ...config, productionBrowserSourceMaps: true }
`

/** A copy of an app that builds with source maps. The original, which is timed, has none. */
export async function makeMappedCopy(dir: string): Promise<string> {
  // Not under WORKBOOK_HOME: an app has to be two levels below the root.
  const copy = path.join(ROOT, '.workbook', `bench-${path.basename(dir)}`)
  mkdirSync(copy, { recursive: true })
  for (const name of readdirSync(copy).filter((name) => !isBuildOutput(name))) {
    await removeWithRetry(path.join(copy, name))
  }

  for (const file of listFilesToCopy(dir)) {
    const target = path.join(copy, file.replace(/^next\.config\./, 'original.config.'))
    mkdirSync(path.dirname(target), { recursive: true })
    copyFileSync(path.join(dir, file), target)
  }
  writeFileSync(path.join(copy, 'next.config.ts'), CONFIG)
  return copy
}
