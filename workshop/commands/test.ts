import { wantsHelp } from '../system/arguments'
import { findBrowser } from '../runtime/browser'
import { openTestDatabase } from '../runtime/database'
import type { Environment } from '../system/environment'
import { listLessons } from '../catalogue/lessons'
import { prepare } from '../runtime/setup'
import { LESSON_STAGES, listAreas, type Plan, planRun } from '../testing/plan'
import { runBuilds, runJest, runPlaywright } from '../testing/runners'
import { formatSummary, type StageResult } from '../testing/summary'

const help =
  () => `Usage: npm test [-- <lesson>…] [--only <stage>[,<stage>]] [arguments for the runner]

Runs every test, on a database of its own.

  <lesson>        Only this lesson's tests: 3, 03, 03-redux-toolkit or lessons/03-redux-toolkit/
  --only <stage>  Only these stages: ${[...LESSON_STAGES, ...listAreas()].join(', ')}

With one stage, further arguments go to its runner: Jest for unit, Playwright for the rest.

  npm test -- 03
  npm test -- --only unit --watch
  npm test -- 08 --only e2e --grep cart --headed`

function runStage(name: string, plan: Plan, env: Environment, scratch: string) {
  if (name === 'build') return runBuilds(plan.lessons)
  if (name !== 'unit') return runPlaywright(name, plan.runnerArgs, env, scratch)

  // A lesson whose state is on the server has no Jest tests of its own.
  const scope = plan.narrowed ? ['--roots=tests/unit/lessons', '--passWithNoTests'] : []
  return runJest([...scope, ...plan.runnerArgs], env, scratch)
}

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(help())
  const plan = planRun(args, listLessons(), listAreas())
  const started = performance.now()

  const needsBrowser = plan.stages.some((name) => name !== 'unit' && name !== 'build')
  const browser = needsBrowser ? await findBrowser() : undefined
  const [database] = await Promise.all([openTestDatabase(), prepare()])

  // Empty, not absent, so that .env cannot lead a test to the learner's database either.
  Object.assign(process.env, {
    WORKBOOK_HOME: database.scratch,
    DATABASE_URL: '',
    BETTER_AUTH_URL: '',
  })
  const env = {
    CHROME_PATH: browser,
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
    for (const name of plan.stages) {
      console.log(`\n── ${name} ──`)
      const stageStarted = performance.now()
      const counts = await runStage(name, plan, env, database.scratch)
      results.push({ name, ...counts, seconds: since(stageStarted) })
    }
  } finally {
    await database.close()
  }

  console.log(`\n${formatSummary(results)}`)
  return results.some(({ failed }) => failed > 0) ? 1 : 0
}
