import { existsSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import path from 'node:path'
import { withLock } from '../bootstrap/lock.cjs'
import { isBuildOutput } from '../catalogue/app-files'
import { removeWithRetry, renameWithRetry } from '../system/file-retry'
import { ROOT } from '../system/paths'
import type { Exercise } from './exercises'
import { MADE_FROM, recordMade } from './lesson-version'
import { sourcesOf, writeApp } from './variants'

/** A copy in here is two levels below the root, like a lesson, so its relative paths still work. */
export const PLAYGROUND = path.join(ROOT, 'playground')

export const BACKUPS = path.join(PLAYGROUND, 'backups')

export const copyDir = ({ id }: Exercise) => path.join(PLAYGROUND, id)

/** A path as it is shown to the learner. */
export const shown = (file: string) => path.relative(ROOT, file)

function workIn(dir: string): string[] {
  return existsSync(dir) ? readdirSync(dir).filter((name) => !isBuildOutput(name)) : []
}

export function isStarted(exercise: Exercise): boolean {
  return workIn(copyDir(exercise)).some((name) => name !== MADE_FROM)
}

function handOut(exercise: Exercise, dir: string) {
  writeApp(dir, sourcesOf(exercise, 'start'))
  recordMade(dir)
}

/** Makes the learner's copy unless there is one. Returns true if it made one. */
export function ensureCopy(exercise: Exercise): Promise<boolean> {
  const dir = copyDir(exercise)

  return withLock(`copy:${dir}`, async () => {
    if (isStarted(exercise)) return false
    // Written to another folder and then renamed, so that an interruption never leaves half a copy.
    const unfinished = path.join(PLAYGROUND, `_new-${exercise.id}`)
    handOut(exercise, unfinished)
    await removeWithRetry(dir)
    await renameWithRetry(unfinished, dir)
    return true
  })
}

/** Backs up the learner's copy, then resets it. Returns the backup's folder. */
export function resetCopy(exercise: Exercise): Promise<string> {
  const dir = copyDir(exercise)

  return withLock(`copy:${dir}`, async () => {
    const time = new Date().toISOString().slice(0, 19).replaceAll(':', '')
    mkdirSync(BACKUPS, { recursive: true })
    const backup = mkdtempSync(path.join(BACKUPS, `${exercise.id}-${time}-`))
    for (const name of workIn(dir)) {
      await cp(path.join(dir, name), path.join(backup, name), {
        recursive: true,
        verbatimSymlinks: true,
      })
    }

    // Rewritten in place, because an editor or a server may have the folder open.
    handOut(exercise, dir)
    return backup
  })
}

/** Writes the worked answer beside the learner's copy, and returns its folder. */
export function writeSolution(exercise: Exercise): string {
  const dir = path.join(PLAYGROUND, `_solution-${exercise.id}`)
  writeApp(dir, sourcesOf(exercise, 'solution'))
  return dir
}
