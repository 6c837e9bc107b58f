import { parseArguments, wantsHelp } from '../system/arguments'
import { openDatabase } from '../runtime/database'
import { UserError } from '../system/errors'
import { untilInterrupted } from '../system/interrupt'
import { appOf, type LessonApp } from '../catalogue/lesson-apps'
import { findLesson, type Lesson, lessonList, listLessons } from '../catalogue/lessons'
import { assertPortFree, isPortFree } from '../system/ports'
import { buildApp, startApp } from '../runtime/servers'
import { parsePort, readSettings } from '../system/settings'

const HELP = `Usage: npm run lesson -- <lesson> [--minimal] [--prod] [--port N]

Runs one lesson with its database, until you press Ctrl-C.

  <lesson>   3, 03, 03-redux-toolkit or lessons/03-redux-toolkit/
  --minimal  Serve its smallest version
  --prod     Serve a production build, without hot reload
  --port N   The port. The default is PORT (3000) plus the lesson's number, and 50 more
             for a smallest version`

const CRASH_LIMIT = 5
const CRASH_WINDOW = 60_000

function chooseLesson([typed, extra]: string[]): Lesson {
  if (extra) throw new UserError(`Name one lesson, not also "${extra}".\n\n${HELP}`)
  if (typed) return findLesson(typed)

  const lessons = listLessons()
  if (lessons.length === 1 && lessons[0]) return lessons[0]
  throw new UserError(`Name a lesson, as in "npm run lesson -- 03":\n${lessonList(lessons)}`)
}

/** If the usual port is taken, the likely cause is that `npm start` runs. */
async function usualPort({ portOffset }: LessonApp): Promise<number> {
  const sitePort = readSettings().port
  const port = parsePort(String(sitePort + portOffset), `PORT + ${portOffset}`)
  if ((await isPortFree(port)) || (await isPortFree(sitePort))) return port
  throw new UserError(
    `Port ${port} is in use. If "npm start" is running, it serves this lesson at http://localhost:${port}. For a second server, add --port with a free one.`,
  )
}

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  const { values, positionals } = parseArguments(
    {
      args,
      allowPositionals: true,
      options: {
        minimal: { type: 'boolean' },
        prod: { type: 'boolean' },
        port: { type: 'string' },
      },
    },
    HELP,
  )
  const app = appOf(chooseLesson(positionals), { minimal: values.minimal })
  const port = values.port === undefined ? await usualPort(app) : parsePort(values.port, '--port')
  await assertPortFree(port, values.port === undefined ? 'PORT' : '--port')

  const database = await openDatabase()
  try {
    if (values.prod) {
      console.log(`Building ${app.lesson.folder}${app.minimal ? '/minimal' : ''}…`)
      await buildApp(app.dir)
    }
    await serve(app, values.prod ? 'prod' : 'dev', port, database.url)
  } finally {
    await database.close()
  }
}

async function serve(
  { dir, lesson, minimal }: LessonApp,
  mode: 'dev' | 'prod',
  port: number,
  databaseUrl: string,
) {
  const interrupted = untilInterrupted().then(() => true)
  const onLog = (text: string) => process.stdout.write(text)
  const name = `Lesson ${lesson.id}, ${lesson.title}${minimal ? ', smallest version' : ''}`
  let crashes: number[] = []

  while (crashes.length < CRASH_LIMIT) {
    if (crashes.length > 0) console.error('The server stopped. Starting it again…')
    const app = await startApp({ dir, mode, port, databaseUrl, onLog })
    console.log(`\n${name}: ${app.url} (process ${app.pid}; Ctrl-C stops it)\n`)

    if (await Promise.race([interrupted, app.exited])) return app.stop()
    crashes = [...crashes.filter((time) => time > Date.now() - CRASH_WINDOW), Date.now()]
  }
  throw new UserError(`The server stopped ${CRASH_LIMIT} times in a minute. The cause is above.`)
}
