import { availableParallelism } from 'node:os'
import { parseArguments, wantsHelp } from '../system/arguments'
import { findBrowser } from '../runtime/browser'
import { openTestDatabase } from '../runtime/database'
import { UserError } from '../system/errors'
import { type Exercise, exercisesOf, findExercise, listExercises } from '../exercises/exercises'
import { proveGroup } from '../exercises/proof/behaviour'
import { removeLeftovers } from '../exercises/proof/leftovers'
import { groupByServer } from '../exercises/proof/order'
import { acceptLesson, findStaleFiles } from '../exercises/proof/staleness'
import { findTypeErrors } from '../exercises/proof/types'
import { findLesson } from '../catalogue/lessons'
import { runToolQuietly } from '../system/run-tool'

const HELP = `Usage: npm run prove [-- <exercise or lesson>… [--only types|checks] [--jobs N] [--accept]]

Proves that each exercise fits its lesson, type-checks, fails for the intended reason as handed out
and with its shortcut, and passes when solved. It touches neither your copies nor your progress.

  <exercise or lesson>  03-1 or 03. The default is all of them
  --only types|checks   Only the type check, or only the checks
  --jobs N              How many checks to run at once. The default is one for each core, up to 4
  --accept              Only record that the overlays fit the lessons' files as they are now`

const OPTIONS = {
  only: { type: 'string' },
  jobs: { type: 'string', default: String(Math.min(availableParallelism(), 4)) },
  accept: { type: 'boolean' },
} as const

function choose(typed: string[]): Exercise[] {
  const named = typed.flatMap((name) =>
    /\d[-.]\d+[\\/]?$/.test(name.trim()) ? findExercise(name) : exercisesOf(findLesson(name)),
  )
  return listExercises().filter(
    ({ id }) => typed.length === 0 || named.some((one) => one.id === id),
  )
}

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const { values, positionals } = parseArguments(
    { args, allowPositionals: true, options: OPTIONS },
    HELP,
  )
  const { only, jobs } = values
  if (only && !['types', 'checks'].includes(only))
    throw new UserError(`--only is "${only}". It must be types or checks.`)
  if (!/^[1-9]\d*$/.test(jobs))
    throw new UserError(`--jobs is "${jobs}". It must be a whole number above 0.`)
  const exercises = choose(positionals)
  if (exercises.length === 0) throw new UserError('There are no exercises to prove.')

  if (values.accept) {
    await runToolQuietly('prettier', ['--write', ...exercises.map(acceptLesson)])
    return console.log(`Recorded for ${exercises.map(({ id }) => id).join(', ')}.`)
  }

  await removeLeftovers()
  const stale = exercises.flatMap(findStaleFiles)
  for (const problem of stale) console.log(`✗ ${problem}`)
  const [typesHold, failed] = await Promise.all([
    only === 'checks' || proveTypes(exercises),
    only === 'types' ? [] : proveChecks(exercises, Number(jobs)),
  ])

  if (failed.length > 0)
    console.log(`\nTo try these again: npm run prove -- ${failed.join(' ')} --only checks`)
  const holds = stale.length === 0 && typesHold && failed.length === 0
  console.log(
    `\nThe proof ${holds ? 'holds' : 'fails'}. It took ${Math.round(process.uptime())} seconds.`,
  )
  return holds ? 0 : 1
}

async function proveTypes(exercises: Exercise[]): Promise<boolean> {
  console.log('Checking types…')
  const errors = await findTypeErrors(exercises)
  console.log(
    errors
      ? `✗ There are type errors:\n${errors}`
      : '✓ Every start, shortcut and solution type-checks',
  )
  return !errors
}

/** Returns the ids of the exercises that failed. */
async function proveChecks(exercises: Exercise[], jobs: number): Promise<string[]> {
  // Otherwise each check would search for the browser again, and start it to see that it runs.
  process.env.CHROME_PATH = await findBrowser()
  const database = await openTestDatabase()
  const waiting = groupByServer(exercises)
  const failed = new Set<string>()

  async function work() {
    for (let group = waiting.shift(); group; group = waiting.shift()) {
      await proveGroup(group, database.url, ({ exercise, summary, fault }) => {
        console.log(`${fault ? '✗' : '✓'} ${exercise.id} ${summary}${fault ? `\n${fault}` : ''}`)
        if (fault) failed.add(exercise.id)
      })
    }
  }

  try {
    await Promise.all(Array.from({ length: jobs }, work))
    return [...failed].sort()
  } finally {
    await database.close()
  }
}
