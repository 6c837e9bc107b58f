import { parseArguments, wantsHelp } from '../system/arguments'
import { startApp } from '../runtime/servers'
import { UserError } from '../system/errors'
import { checkApp } from '../exercises/check'
import { checkCopy } from '../exercises/check-copy'
import { serverForChecks } from '../exercises/check-server'
import { type Exercise, exerciseAfter, findExercise } from '../exercises/exercises'
import { copyDir, ensureCopy, shown, writeSolution } from '../exercises/playground'
import { formatHeading, formatResult, progressPrinter } from '../exercises/terminal'
import { offerRunner } from '../exercises/warm-runner'
import { runUntilChanged } from '../exercises/watch'

const HELP = `Usage: npm run check -- <exercise> [--watch] [--solution]

Checks the types of your copy, and runs the exercise's tests up to the first failure.
Exits 0 if all pass and 1 if not.
It is quickest while "npm run exercise" or the site is serving the copy.

  <exercise>  03-1, 3-1 or playground/03-1
  --watch     Check again whenever you save, until you press Ctrl-C
  --solution  Check the worked answer instead. Your copy and your progress stay as they are`

const OPTIONS = { watch: { type: 'boolean' }, solution: { type: 'boolean' } } as const

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const { values, positionals } = parseArguments(
    { args, allowPositionals: true, options: OPTIONS },
    HELP,
  )
  const [typed, extra] = positionals
  if (!typed || extra)
    throw new UserError(`Name one exercise. "npm run exercise" lists them.\n\n${HELP}`)

  const exercise = findExercise(typed)
  const dir = values.solution ? writeSolution(exercise) : copyDir(exercise)
  const isNew = !values.solution && (await ensureCopy(exercise))
  console.log(formatHeading(exercise))
  console.log(
    `Checking ${values.solution ? 'the solution' : isNew ? 'a new copy' : 'your copy'} in ${shown(dir)}\n`,
  )

  const { serve, close } = serverForChecks(dir, async (databaseUrl) => {
    console.log('  Starting a server for it…')
    const app = await startApp({ dir, mode: 'dev', databaseUrl })
    if (values.watch) await offerRunner(exercise, { dir, url: app.url, databaseUrl }, app.exited)
    return app
  })

  /** Checks once, prints the result, and returns whether it passed. */
  async function check(signal?: AbortSignal) {
    const options = { serve, signal, onState: progressPrinter() }
    const result = await (values.solution
      ? checkApp(exercise, { ...options, dir })
      : checkCopy(exercise, options))
    const passed = result.status === 'passed'
    console.log(
      passed && values.solution
        ? '\nThe solution passes.'
        : formatResult(exercise, result) + (result.lessonChanged ? '' : whatNext(exercise, passed)),
    )
    return passed
  }

  try {
    if (!values.watch) return (await check()) ? 0 : 1

    for (;;) {
      await runUntilChanged(dir, async (signal) => {
        await check(signal)
        console.log('\nWaiting for you to save a change. Ctrl-C stops.')
      })
      console.log('\nChecking again…\n')
    }
  } finally {
    await close()
  }
}

function whatNext(exercise: Exercise, passed: boolean): string {
  if (!passed) return ` For a hint: npm run exercise -- ${exercise.id} --hint 1`
  const next = exerciseAfter(exercise)
  return next ? `\n\nNext: npm run exercise -- ${next.id}` : ''
}
