import path from 'node:path'
import { parseArguments, wantsHelp } from '../system/arguments'
import { openDatabase } from '../runtime/database'
import { UserError } from '../system/errors'
import { compileRoutes } from '../exercises/compile'
import { type Exercise, findExercise, listExercises } from '../exercises/exercises'
import { copyDir, ensureCopy, isStarted, resetCopy, shown } from '../exercises/playground'
import { portOf } from '../exercises/port'
import { readPassed } from '../exercises/progress'
import { formatHeading, formatList } from '../exercises/terminal'
import { readTexts } from '../exercises/texts'
import { findWarmServer, offerServer } from '../exercises/warm-server'
import { untilInterrupted } from '../system/interrupt'
import { assertPortFree } from '../system/ports'
import { startApp } from '../runtime/servers'
import { parsePort, readSettings } from '../system/settings'

const HELP = `Usage: npm run exercise [-- <exercise> [--hint N] [--reset] [--port N]]

Alone, lists the exercises with your progress. With an exercise, makes your copy of it under
playground/ or resumes the one that is there, and serves it until you press Ctrl-C.

  <exercise>  03-1, 3-1 or playground/03-1
  --hint N    Print hint N, and nothing else
  --reset     Put the copy back as it was handed out. Your work is kept in playground/backups/
  --port N    The port. The default is PORT (3000) plus 100 plus the id's digits: 3131 for 03-1`

const OPTIONS = {
  hint: { type: 'string' },
  reset: { type: 'boolean' },
  port: { type: 'string' },
} as const

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const { values, positionals } = parseArguments(
    { args, allowPositionals: true, options: OPTIONS },
    HELP,
  )
  const [typed, extra] = positionals
  if (extra) throw new UserError(`Name one exercise, not also "${extra}".\n\n${HELP}`)
  if (!typed && args.length > 0) throw new UserError(`Name an exercise.\n\n${HELP}`)
  if (!typed) return list()

  const exercise = findExercise(typed)
  if (values.hint !== undefined) return printHint(exercise, values.hint)
  if (values.reset) return reset(exercise)

  const setting = values.port === undefined ? 'PORT' : '--port'
  const port = parsePort(values.port ?? String(portOf(exercise, readSettings().port)), setting)
  const isNew = await ensureCopy(exercise)
  console.log(`${formatHeading(exercise)}\n\n${readTexts(exercise).task}\n`)
  console.log(
    `${isNew ? 'Made your copy in' : 'Resuming your copy in'} ${shown(copyDir(exercise))}.`,
  )

  const running = await findWarmServer(copyDir(exercise))
  if (running) return console.log(`It is running already.\n${directions(exercise, running)}`)
  await assertPortFree(port, setting)
  await serve(exercise, port)
}

function list() {
  const exercises = listExercises()
  const passed = readPassed()
  const next = exercises.find(({ id }) => !passed.has(id))
  console.log(formatList(exercises, passed) + (next ? ` Next: npm run exercise -- ${next.id}` : ''))
}

function printHint(exercise: Exercise, typed: string) {
  const { hints } = readTexts(exercise)
  const hint = hints[Number(typed) - 1]
  if (!hint)
    throw new UserError(`--hint is "${typed}". ${exercise.id} has hints 1 to ${hints.length}.`)
  console.log(`Hint ${Number(typed)} of ${hints.length}\n\n${hint}`)
}

async function reset(exercise: Exercise) {
  if (!isStarted(exercise))
    return console.log(`${exercise.id} has not been started, so there is nothing to reset.`)
  const backup = await resetCopy(exercise)
  console.log(
    `${shown(copyDir(exercise))} is as it was handed out. Your work is kept in ${shown(backup)}`,
  )
}

function directions(exercise: Exercise, url: string): string {
  return `
  Edit    ${shown(path.join(copyDir(exercise), exercise.open))}
  See     ${url}${exercise.page}
  Check   npm run check -- ${exercise.id}   (in a second terminal)
  Stuck?  npm run exercise -- ${exercise.id} --hint 1
`
}

async function serve(exercise: Exercise, port: number) {
  const dir = copyDir(exercise)
  const database = await openDatabase()
  const interrupted = untilInterrupted().then(() => true)
  // The server's first lines would push the task off the screen.
  let quiet = true
  const onLog = (text: string) => quiet || process.stdout.write(text)

  try {
    const app = await startApp({ dir, mode: 'dev', port, databaseUrl: database.url, onLog })
    await offerServer(dir, app)
    console.log(
      `${directions(exercise, app.url)}\nSaved changes show at once. Ctrl-C stops the server.\n`,
    )
    // Compile while the learner reads the task, so that the first check need not wait.
    void compileRoutes(dir, app.url).then((failure) => {
      if (failure && quiet) console.error(`${failure.expected}.\n${failure.happened}`)
      quiet = false
    })

    const wasInterrupted = await Promise.race([interrupted, app.exited])
    quiet = false
    if (wasInterrupted) return await app.stop()
    throw new UserError(
      `${app.log().slice(-2000)}\nThe server stopped. Run the command again to resume.`,
    )
  } finally {
    await database.close()
  }
}
