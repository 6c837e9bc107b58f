import { readdirSync } from 'node:fs'
import path from 'node:path'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import type { SuiteTest } from './exercise-file'

const SUITE = path.join(ROOT, 'tests', 'e2e')

/** The files of the lessons' suite that hold a cited test. */
export function filesWith(cited: SuiteTest): string[] {
  if ('file' in cited) return [path.join(SUITE, cited.file)]
  return readdirSync(SUITE, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.spec.ts'))
    .map((file) => path.join(SUITE, file))
    .filter((file) => readTextFile(file).includes(`id('${cited.id}')`))
}

export function isCited(cited: SuiteTest, test: { title: string; ids: string[] }): boolean {
  return 'id' in cited ? test.ids.includes(cited.id) : test.title.startsWith(cited.title)
}

/** A pattern for Playwright's `grep`, which sees a test's title and its tags. */
export function patternFor(cited: SuiteTest): string {
  if ('id' in cited) return `@id:${cited.id}( |$)`
  return cited.title.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}
