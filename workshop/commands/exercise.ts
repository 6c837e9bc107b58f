import path from 'node:path'
import { parseArguments, wantsHelp } from '../system/arguments'
import { openDatabase } from '../runtime/database'
import { UserError } from '../system/errors'
import { hasLessonChanged } from '../exercises/check-copy'
import { serverForChecks } from '../exercises/check-server'
import { compileRoutes } from '../exercises/compile'
import { type Exercise, findExercise, listExercises } from '../exercises/exercises'
import { hasTerminal } from '../exercises/loop/keys'
import { workOn } from '../exercises/loop/work-on'
import { copyDir, ensureCopy, isStarted, resetCopy, shown } from '../exercises/playground'
import { portOf } from '../exercises/port'
import { readStandings } from '../exercises/standing'
import {
  formatHint,
  formatLessonChanged,
  formatList,
  formatReset,
  formatTask,
} from '../exercises/terminal'
import { readTexts } from '../exercises/texts'
import { offerRunner } from '../exercises/warm-runner'
import { findWarmServer, offerServer } from '../exercises/warm-server'
import { untilInterrupted } from '../system/interrupt'
import { assertPortFree } from '../system/ports'
import { startWatchedApp } from '../site/apps/proxy/start'
import { parsePort, readSettings } from '../system/settings'

const HELP = `Usage: npm run exercise [-- <exercise> [--hint N] [--reset] [--port N]]

Alone, lists the exercises with your progress. With an exercise, makes your copy of it under
playground/ or resumes the one that is there, and serves it until you press Ctrl-C.
In a terminal it also checks each save, and has keys for a hint, a reset, the list and the next one.

  <exercise>  03-1, 3-1 or playground/03-1
  --hint N    Print hint N, and nothing else
  --reset     Put the copy back as it was handed out. Your work is kept in playground/backups/
  --port N    The port. The default is PORT (3000) plus 100 plus the id's digits: 3131 for 03-1`

const OPTIONS = {
  hint: { type: 'string' },
  reset: { type: 'boolean' },
  port: { type: 'string' },
} as const

/** A port, and the setting to name if it is taken. */
type Port = { port: number; setting: string }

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

  if (hasTerminal()) return loop(exercise, values.port)

  const port = choosePort(exercise, values.port)
  await begin(exercise)
  if (await hasLessonChanged(exercise)) console.log(`\n${formatLessonChanged(exercise)}\n`)
  const running = await findWarmServer(copyDir(exercise))
  if (running) return console.log(`It is running already.\n${directions(exercise, running)}`)
  await serve(exercise, port)
}

function list() {
  const exercises = listExercises()
  const standings = readStandings()
  const next = exercises.find((exercise) => !standings.isDone(exercise))
  console.log(
    formatList(exercises, standings) + (next ? ` Next: npm run exercise -- ${next.id}` : ''),
  )
}

function printHint(exercise: Exercise, typed: string) {
  const { hints } = readTexts(exercise)
  if (!hints[Number(typed) - 1])
    throw new UserError(`--hint is "${typed}". ${exercise.id} has hints 1 to ${hints.length}.`)
  console.log(formatHint(exercise, Number(typed)))
}

async function reset(exercise: Exercise) {
  if (!isStarted(exercise))
    return console.log(`${exercise.id} has not been started, so there is nothing to reset.`)
  console.log(formatReset(exercise, await resetCopy(exercise)))
}

function choosePort(exercise: Exercise, typed?: string): Port {
  const setting = typed === undefined ? 'PORT' : '--port'
  return {
    port: parsePort(typed ?? String(portOf(exercise, readSettings().port)), setting),
    setting,
  }
}

async function begin(exercise: Exercise) {
  const verb = (await ensureCopy(exercise)) ? 'Made' : 'Resuming'
  console.log(`${formatTask(exercise)}\n\n${verb} your copy in ${shown(copyDir(exercise))}.`)
}

/** Starts the copy's server as the site would, so that checks and the site's inspector can use it. */
async function start(
  exercise: Exercise,
  { port, setting }: Port,
  databaseUrl: string,
  onLog?: (text: string) => void,
) {
  const dir = copyDir(exercise)
  await assertPortFree(port, setting)
  const app = await startWatchedApp({
    app: { key: `playground/${exercise.id}`, name: `exercise ${exercise.id}`, dir, port },
    sitePort: readSettings().port,
    databaseUrl,
    onLog,
  })
  await offerRunner(exercise, { dir, url: app.url, databaseUrl }, app.exited)
  await offerServer(dir, app)
  return app
}

/** Works through the exercises from `first` on, until the learner quits. */
async function loop(first: Exercise, typedPort?: string) {
  const interrupted = untilInterrupted()

  async function open(exercise: Exercise) {
    const port = choosePort(exercise, typedPort)
    await begin(exercise)
    const server = serverForChecks(copyDir(exercise), (url) => start(exercise, port, url))
    return workOn(exercise, server, interrupted).finally(server.close)
  }

  for (let next = await open(first); next; next = await open(next)) console.log()
}

function directions(exercise: Exercise, url: string): string {
  return `
  Edit    ${shown(path.join(copyDir(exercise), exercise.open))}
  See     ${url}${exercise.page}
  Check   npm run check -- ${exercise.id}   (in a second terminal)
  Stuck?  npm run exercise -- ${exercise.id} --hint 1
`
}

async function serve(exercise: Exercise, port: Port) {
  const dir = copyDir(exercise)
  const database = await openDatabase()
  const interrupted = untilInterrupted().then(() => true)
  // The server's first lines would push the task off the screen.
  let quiet = true
  const onLog = (text: string) => quiet || process.stdout.write(text)

  try {
    const app = await start(exercise, port, database.url, onLog)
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
