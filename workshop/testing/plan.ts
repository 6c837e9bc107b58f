import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { UserError } from '../system/errors'
import { findLesson, isLessonBranch, type Lesson } from '../catalogue/lessons'
import { ROOT } from '../system/paths'

export type Plan = {
  stages: string[]
  lessons: Lesson[]
  /** Whether only these lessons' own tests run. */
  narrowed: boolean
  runnerArgs: string[]
}

export const LESSON_STAGES = ['unit', 'build', 'e2e']

/** The folders of `tests/` that have a Playwright configuration of their own. */
export function listAreas(): string[] {
  const tests = path.join(ROOT, 'tests')
  return readdirSync(tests)
    .filter((name) => existsSync(path.join(tests, name, 'playwright.config.ts')))
    .sort()
}

function splitArguments(args: string[]) {
  const firstOption = args.findIndex((arg) => arg.startsWith('-'))
  const rest = firstOption === -1 ? [] : args.slice(firstOption)
  const typedLessons = args.slice(0, args.length - rest.length)
  const only: string[] = []
  const runnerArgs: string[] = []

  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const option = /^--only(?:=(.*))?$/.exec(arg)
    if (option) only.push(...(option[1] ?? rest.shift() ?? '').split(','))
    else if (arg !== '--') runnerArgs.push(arg)
  }
  return { typedLessons, only: only.map((name) => name.trim().toLowerCase()), runnerArgs }
}

export function planRun(args: string[], allLessons: Lesson[], areas: string[]): Plan {
  const { typedLessons, only, runnerArgs } = splitArguments(args)
  const known = [...LESSON_STAGES, ...areas]

  const unknown = only.find((name) => !known.includes(name))
  if (unknown !== undefined) {
    throw new UserError(`There is no stage "${unknown}". The stages are: ${known.join(', ')}.`)
  }
  if (runnerArgs.length > 0 && (only.length !== 1 || only[0] === 'build')) {
    throw new UserError(
      `"${runnerArgs[0]}" is not an option of npm test. To pass it to a test runner, name one stage, as in: npm test -- --only e2e ${runnerArgs.join(' ')}`,
    )
  }

  const chosen = typedLessons.map((typed) => findLesson(typed, allLessons))
  // The other areas compare lessons with each other, and a lesson's branch has only the one.
  const narrowed = chosen.length > 0 || isLessonBranch(allLessons)
  const wanted = only.length > 0 ? only : narrowed ? LESSON_STAGES : known
  return {
    stages: known.filter(
      (name) => wanted.includes(name) || (name === 'build' && wanted.includes('e2e')),
    ),
    lessons: allLessons.filter((lesson) => chosen.length === 0 || chosen.includes(lesson)),
    narrowed,
    runnerArgs,
  }
}
