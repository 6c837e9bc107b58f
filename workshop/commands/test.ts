import { wantsHelp } from '../system/arguments'
import { findBrowser } from '../runtime/browser'
import { openTestDatabase } from '../runtime/database'
import type { Environment } from '../system/environment'
import { type Lesson, listLessons } from '../catalogue/lessons'
import { prepare } from '../runtime/setup'
import { groupStages, LESSON_STAGES, listAreas, type Plan, planRun } from '../testing/plan'
import { runBuilds, runJest, runPlaywright } from '../testing/runners'
import { formatSummary, type StageResult } from '../testing/summary'

const help =
  () => `Usage: npm test [-- <lesson>…] [--all] [--only <stages>] [--skip <stages>] [arguments for the runner]

Runs the suite that every lesson passes, with the unit and docs tests, on a database of its own.

  <lesson>         Only this lesson's tests: 3, 03, 03-redux-toolkit or lessons/03-redux-toolkit/
  --all            Also the tests of the workshop's own tools, and the slowest of the lessons'
  --only <stages>  Only these stages, with commas between them
  --skip <stages>  Leave these stages out

The stages are: ${[...LESSON_STAGES, ...listAreas()].join(', ')}.

With one stage, further arguments go to its runner: Jest for unit, Playwright for the rest.

  npm test -- 03
  npm test -- --only unit --watch
  npm test -- 08 --only e2e --grep cart --headed`

/** The unit tests of these lessons, and of the shared code that they stand on. */
function unitRoots(lessons: Lesson[]): string[] {
  const usesQueries = lessons.some(({ capabilities }) => capabilities.storedOnServer)
  const folders = ['lessons', 'domain', 'views', ...(usesQueries ? ['server'] : [])]
  return folders.map((folder) => `--roots=tests/unit/${folder}`)
}

function runStages(stages: [string, ...string[]], plan: Plan, env: Environment, scratch: string) {
  const [name] = stages
  if (name === 'build') return runBuilds(plan.lessons)
  if (name !== 'unit') {
    // A lesson that is named gets its slow tests too.
    const wanted = plan.narrowed && name === 'e2e' ? [...stages, 'slow'] : stages
    return runPlaywright(name, plan.runnerArgs, { ...env, WORKBOOK_STAGES: wanted.join() })
  }

  return runJest(
    [...(plan.narrowed ? unitRoots(plan.lessons) : []), ...plan.runnerArgs],
    env,
    scratch,
  )
}

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(help())
  const plan = planRun(args, listLessons(), listAreas())
  const started = performance.now()

  const needsBrowser = plan.stages.some((name) => !['unit', 'build', 'docs'].includes(name))
  const windowed = plan.runnerArgs.some((arg) => /^--(headed|debug|ui)\b/.test(arg))
  const browser = needsBrowser ? await findBrowser({ windowed }) : undefined
  const [database] = await Promise.all([openTestDatabase(), prepare()])

  // Empty, not absent, so that .env cannot lead a test to the learner's database either.
  Object.assign(process.env, {
    WORKBOOK_HOME: database.scratch,
    DATABASE_URL: '',
    BETTER_AUTH_URL: '',
  })
  const env = {
    CHROME_PATH: browser,
    WORKBOOK_UNDER_TEST: '1',
    TEST_DATABASE_URL: database.url,
    WORKBOOK_LESSONS: plan.narrowed
      ? plan.lessons.map(({ folder }) => folder).join(',')
      : undefined,
  }

  const since = (time: number) => (performance.now() - time) / 1000
  const results: StageResult[] = [
    { name: 'set-up', seconds: since(started), passed: 0, failed: 0, skipped: 0 },
  ]
  try {
    for (const stages of groupStages(plan.stages)) {
      const name = stages.join('+')
      console.log(`\n── ${name} ──`)
      const stageStarted = performance.now()
      const counts = await runStages(stages, plan, env, database.scratch)
      results.push({ name, ...counts, seconds: since(stageStarted) })
    }
  } finally {
    await database.close()
  }

  console.log(`\n${formatSummary(results)}`)
  return results.some(({ failed }) => failed > 0) ? 1 : 0
}
