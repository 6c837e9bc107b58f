import { randomUUID } from 'node:crypto'
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { withLock } from '../../bootstrap/lock.cjs'
import { isRunning } from '../../bootstrap/process-info.cjs'
import { removeFile } from '../../bootstrap/remove-file.cjs'
import { isSource } from '../../catalogue/app-files'
import { UserError } from '../../system/errors'
import { removeWithRetry } from '../../system/file-retry'
import { hashFiles } from '../../system/hash-files'
import { ROOT } from '../../system/paths'
import { runToolQuietly } from '../../system/run-tool'
import { prepare } from '../setup'
import { OUTPUT_FOLDER } from './output-folder'

/** A folder of Next.js output, relative to its app. No command deletes it before `release`. */
export type DistClaim = { distDir: string; release(): void }

const COMPLETE = 'workbook-complete'
const BUILD = /^build-[0-9a-f]+$/
const IN_USE = /^workbook-in-use-(\d+)-/

function sourceHash(dir: string): string {
  return hashFiles(
    [
      dir,
      path.join(ROOT, 'shared'),
      path.join(ROOT, 'package-lock.json'),
      path.join(ROOT, 'tsconfig.json'),
    ],
    (file) => !isSource(dir, file),
  )
}

function isInUse(build: string): boolean {
  return readdirSync(build).some((name) => {
    const pid = IN_USE.exec(name)?.[1]
    return pid !== undefined && isRunning(Number(pid))
  })
}

async function removeOtherBuilds(current: string) {
  const parent = path.dirname(current)
  for (const name of readdirSync(parent)) {
    const build = path.join(parent, name)
    if (!BUILD.test(name) || build === current || isInUse(build)) continue
    // The marker goes first, so that a half-removed build is never served.
    await removeWithRetry(path.join(build, COMPLETE))
    await removeWithRetry(build)
  }
}

/** Builds into a folder named after the source's hash, so a rebuild leaves running servers alone. */
export async function claimBuild(dir: string): Promise<DistClaim> {
  await prepare()

  return withLock(`build:${dir}`, async () => {
    const distDir = `${OUTPUT_FOLDER}/build-${sourceHash(dir)}`
    const build = path.join(dir, distDir)

    if (!existsSync(path.join(build, COMPLETE))) {
      await removeWithRetry(build)
      const { failed, output } = await runToolQuietly('next', ['build', dir], {
        NODE_ENV: 'production',
        WORKBOOK_DIST_DIR: distDir,
        WORKBOOK_NEW_BUILD: '1',
        DATABASE_URL: undefined,
      })
      if (failed) throw new UserError(`${output}\n${path.relative(ROOT, dir)} could not be built.`)
      writeFileSync(path.join(build, COMPLETE), '')
      await removeOtherBuilds(build)
    }

    const mark = path.join(build, `workbook-in-use-${process.pid}-${randomUUID()}`)
    writeFileSync(mark, '')
    return { distDir, release: () => removeFile(mark) }
  })
}

/** Makes the production build of an app, unless it is up to date. */
export async function buildApp(dir: string): Promise<void> {
  const claim = await claimBuild(path.resolve(ROOT, dir))
  claim.release()
}
