import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { withLock } from '../bootstrap/lock.cjs'
import { removeFile } from '../bootstrap/remove-file.cjs'
import { isSource } from '../catalogue/app-files'
import { listLessons } from '../catalogue/lessons'
import { hashFiles } from '../system/hash-files'
import { ROOT } from '../system/paths'
import { runToolQuietly, startTool } from '../system/run-tool'

export const STORYBOOK_PORT = 6006
export const STORYBOOK_BUILD = path.join(ROOT, 'storybook-static')

const CONFIG = ['--config-dir', path.join('stories', '.storybook')]
const STAMP = path.join(STORYBOOK_BUILD, '.source-hash')
const SOURCES = ['stories', 'lessons', 'shared', 'prisma', 'package-lock.json', 'tsconfig.json']

function sourceHash(): string {
  const lessons = listLessons()
  return hashFiles(
    SOURCES.map((entry) => path.join(ROOT, entry)),
    (file) => lessons.some(({ dir }) => !isSource(dir, file)),
  )
}

/** Runs Storybook's own command on the workbook's stories, and returns its exit code. */
export function runStorybook(command: 'dev' | 'build', args: string[]): Promise<number> {
  return startTool('storybook', [command, ...CONFIG, ...args]).exited
}

/** Builds into storybook-static/, unless that is up to date. */
export function buildStorybook(): Promise<number> {
  return withLock(STAMP, async () => {
    const hash = sourceHash()
    if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash) {
      console.log('storybook-static/ is up to date.')
      return 0
    }

    removeFile(STAMP)
    console.log('Building Storybook…')
    const args = ['build', ...CONFIG, '--quiet', '--output-dir', STORYBOOK_BUILD]
    const { failed, output } = await runToolQuietly('storybook', args)
    if (failed) {
      console.error(output)
      return 1
    }
    writeFileSync(STAMP, hash)
    console.log('Built storybook-static/.')
    return 0
  })
}
