import { parseArguments, wantsHelp } from '../system/arguments'
import { UserError } from '../system/errors'
import { checkApp } from '../exercises/check'
import { serverForChecks } from '../exercises/check-server'
import { type Exercise, findExercise, listExercises } from '../exercises/exercises'
import { copyDir, ensureCopy, shown, writeSolution } from '../exercises/playground'
import { recordPass } from '../exercises/progress'
import type { CheckState } from '../exercises/results'
import { formatFailure, formatHeading, progressPrinter } from '../exercises/terminal'
import { readTexts } from '../exercises/texts'
import { codeVersion, untilChanged } from '../exercises/watch'

const HELP = `Usage: npm run check -- <exercise> [--watch] [--solution]

Runs an exercise's tests on your copy, up to the first failure. Exits 0 if they pass and 1 if not.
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

  const { serve, close } = serverForChecks(dir, () => console.log('  Starting a server for it…'))
  try {
    for (;;) {
      const version = codeVersion(dir)
      const result = await checkApp(exercise, { dir, serve, onState: progressPrinter() })
      const passed = result.status === 'passed'
      if (passed && !values.solution) await recordPass(exercise.id)
      console.log(
        passed
          ? values.solution
            ? '\nThe solution passes.'
            : praise(exercise)
          : advice(exercise, result),
      )
      if (!values.watch) return passed ? 0 : 1

      console.log('\nWaiting for you to save a change. Ctrl-C stops.')
      await untilChanged(dir, version)
      console.log('\nChecking again…\n')
    }
  } finally {
    await close()
  }
}

function praise(exercise: Exercise): string {
  const exercises = listExercises()
  const next = exercises[exercises.findIndex(({ id }) => id === exercise.id) + 1]
  const onward = next ? `\n\nNext: npm run exercise -- ${next.id}` : ''
  return `\n${exercise.id} passes.\n\n${readTexts(exercise).explanation}${onward}`
}

function advice({ id }: Exercise, { failure, tests }: CheckState): string {
  const waiting = tests.filter(({ state }) => state === 'waiting').length
  const rest =
    waiting > 0
      ? ` ${waiting} more ${waiting === 1 ? 'test comes' : 'tests come'} after this one.`
      : ''
  return `\n${failure ? formatFailure(failure) : ''}\n\n${id} does not pass yet.${rest} For a hint: npm run exercise -- ${id} --hint 1`
}
