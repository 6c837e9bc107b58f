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

/** What runs without `--all`. */
const USUAL_STAGES = [...LESSON_STAGES, 'docs']

/** The stages of the root's Playwright configuration. Those that are wanted share one run. */
export const SUITE_STAGES = ['e2e', 'slow', 'load']

/** The other stages: the rest of the suite, and each folder of `tests/` that has a configuration. */
export function listAreas(): string[] {
  const tests = path.join(ROOT, 'tests')
  const folders = readdirSync(tests).filter((name) =>
    existsSync(path.join(tests, name, 'playwright.config.ts')),
  )
  return [...SUITE_STAGES.filter((name) => !LESSON_STAGES.includes(name)), ...folders.sort()]
}

/** The stages in order, each with those that share its run. */
export function groupStages(stages: string[]): [string, ...string[]][] {
  const [first, ...others] = stages.filter((name) => SUITE_STAGES.includes(name))
  return stages
    .filter((name) => !others.includes(name))
    .map((name) => (name === first ? [name, ...others] : [name]))
}

function splitArguments(args: string[]) {
  const firstOption = args.findIndex((arg) => arg.startsWith('-'))
  const rest = firstOption === -1 ? [] : args.slice(firstOption)
  const typedLessons = args.slice(0, args.length - rest.length)
  const named: Record<string, string[]> = {}
  const runnerArgs: string[] = []
  let all = false

  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, option, value] = /^--(only|skip)(?:=(.*))?$/.exec(arg) ?? []
    if (option) {
      const names = (value ?? rest.shift() ?? '').toLowerCase().split(',')
      named[option] = [...(named[option] ?? []), ...names.map((name) => name.trim())]
    } else if (arg === '--all') all = true
    else if (arg !== '--') runnerArgs.push(arg)
  }
  return { typedLessons, only: named.only ?? [], skip: named.skip ?? [], all, runnerArgs }
}

export function planRun(args: string[], allLessons: Lesson[], areas: string[]): Plan {
  const { typedLessons, only, skip, all, runnerArgs } = splitArguments(args)
  const known = [...LESSON_STAGES, ...areas]

  const unknown = [...only, ...skip].find((name) => !known.includes(name))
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
  if (all && chosen.length > 0) {
    throw new UserError(
      '--all adds tests that belong to no one lesson. Give it or a lesson, not both.',
    )
  }

  const byDefault = narrowed ? LESSON_STAGES : all ? known : USUAL_STAGES
  const wanted = (only.length > 0 ? only : byDefault).filter((name) => !skip.includes(name))
  return {
    stages: known.filter(
      (name) => wanted.includes(name) || (name === 'build' && wanted.includes('e2e')),
    ),
    lessons: allLessons.filter((lesson) => chosen.length === 0 || chosen.includes(lesson)),
    narrowed,
    runnerArgs,
  }
}
