// A copy imports shared/ and the packages, so an update can break it. Two records tell such a copy
// from one that its learner broke: the version that it was made from, and the last that it built with.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { isSource } from '../catalogue/app-files'
import { hashFiles } from '../system/hash-files'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { checkFolder } from './check-folder'
import type { BuildStep } from './results'

/** In the copy, so that it goes with a backup. Copies of version 2.0 and earlier have none. */
export const MADE_FROM = '.lesson-version'

const builtWith = (dir: string, step: BuildStep) => path.join(checkFolder(dir), `${step}-version`)

/** A hash of everything outside a copy that its build reads. */
function currentVersion(): string {
  const outside = ['shared', 'prisma/schema.prisma', 'package-lock.json', 'tsconfig.json']
  return hashFiles(
    outside.map((name) => path.join(ROOT, name)),
    (file) => !isSource(ROOT, file) || path.basename(file) === 'generated',
  )
}

function record(file: string) {
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, `${currentVersion()}\n`)
}

export const recordMade = (dir: string) => record(path.join(dir, MADE_FROM))
export const recordBuilt = (dir: string, step: BuildStep) => record(builtWith(dir, step))

/** Whether the workbook has been updated since the copy was made, and since it last passed `step`. */
export function predatesUpdate(dir: string, step: BuildStep): boolean {
  const current = currentVersion()
  return ![path.join(dir, MADE_FROM), builtWith(dir, step)].some(
    (file) => existsSync(file) && readTextFile(file).trim() === current,
  )
}
