import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { checkApp, type CheckOptions } from './check'
import { checkFolder } from './check-folder'
import type { Exercise } from './exercises'
import { predatesUpdate, recordBuilt } from './lesson-version'
import { copyDir, isStarted } from './playground'
import { recordCheck } from './progress'
import type { CheckState } from './results'
import { findSyntaxError } from './syntax'
import { findTypeErrors } from './type-check'
import { codeVersion } from './watch'

const resultFile = (exercise: Exercise) => path.join(checkFolder(copyDir(exercise)), 'result.json')

/** Checks the learner's copy, and records the result for the list, the badges and the site. */
export async function checkCopy(exercise: Exercise, options: Omit<CheckOptions, 'dir'>) {
  const dir = copyDir(exercise)
  const code = codeVersion(dir)
  const result = await checkApp(exercise, { ...options, dir })
  const failedStep = result.failure?.buildStep
  if (failedStep && predatesUpdate(dir, failedStep)) result.lessonChanged = true
  // Tests run only on a copy that builds.
  if (result.tests.length > 0)
    for (const step of ['types', 'routes'] as const) recordBuilt(dir, step)

  await recordCheck(exercise.id, { passed: result.status === 'passed', code })
  mkdirSync(checkFolder(dir), { recursive: true })
  writeFileSync(
    resultFile(exercise),
    JSON.stringify({ code, result: { ...result, endedAt: Date.now() } }),
  )
  return result
}

/** The result of the copy's last check, wherever it was run. */
export function lastResult(exercise: Exercise): CheckState | undefined {
  const file = resultFile(exercise)
  if (!existsSync(file)) return undefined
  try {
    const { code, result } = JSON.parse(readFileSync(file, 'utf8'))
    return { ...result, outdated: code !== codeVersion(copyDir(exercise)) }
  } catch {
    // A check is writing it at this moment.
    return undefined
  }
}

/** Whether an update has left the copy unable to build. It needs no server, and records no progress. */
export async function hasLessonChanged(exercise: Exercise): Promise<boolean> {
  const dir = copyDir(exercise)
  if (!isStarted(exercise) || !predatesUpdate(dir, 'routes')) return false
  const last = lastResult(exercise)
  if (last?.lessonChanged && !last.outdated) return true
  if (!predatesUpdate(dir, 'types') || (await findSyntaxError(dir))) return false
  if (await findTypeErrors(dir)) return true

  recordBuilt(dir, 'types')
  return false
}
