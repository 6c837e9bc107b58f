import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { checkApp, type CheckOptions } from './check'
import { checkFolder } from './check-folder'
import type { Exercise } from './exercises'
import { copyDir } from './playground'
import { recordCheck } from './progress'
import type { CheckState } from './results'
import { codeVersion } from './watch'

const resultFile = (exercise: Exercise) => path.join(checkFolder(copyDir(exercise)), 'result.json')

/** Checks the learner's copy, and records the result for the list, the badges and the site. */
export async function checkCopy(exercise: Exercise, options: Omit<CheckOptions, 'dir'>) {
  const dir = copyDir(exercise)
  const code = codeVersion(dir)
  const result = await checkApp(exercise, { ...options, dir })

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
