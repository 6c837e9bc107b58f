import { parseArguments, wantsHelp } from '../system/arguments'
import { type Database, openDatabase } from '../runtime/database'
import { UserError } from '../system/errors'
import { untilInterrupted } from '../system/interrupt'
import { lessonList, listLessons } from '../catalogue/lessons'
import { readSettings } from '../system/settings'
import { startSite } from '../site/server'

const HELP = `Usage: npm start

Serves the workshop site until you press Ctrl-C. A lesson's app starts when you open it.

Settings, in the environment or in .env:
  PORT               The site's port (3000). Lesson NN runs on PORT + NN
  DATABASE_URL       A PostgreSQL of your own, in place of the built-in one
  WORKBOOK_HOME      Where the database and secrets are kept (.workbook)
  START_NEXT_LESSON  "off" keeps the next lesson from starting while you read one`

export async function main(args: string[]) {
  if (wantsHelp(args)) return console.log(HELP)
  parseArguments({ args }, HELP)

  const { port } = readSettings()
  const lessons = listLessons()
  const lastPort = port + (lessons.at(-1)?.number ?? 0)
  if (lastPort > 65535) {
    throw new UserError(`PORT is ${port}, so a lesson would need port ${lastPort}. Set it lower.`)
  }

  let opening: Promise<Database> | undefined
  const database = () => (opening ??= openDatabase())
  const site = await startSite({ port, databaseUrl: async () => (await database()).url })
  console.log(`State Workbook: http://localhost:${port}\n\n${lessonList(lessons)}\n`)

  try {
    await database()
    const interrupted = untilInterrupted()
    console.log('The database is ready. Ctrl-C stops everything.')
    await interrupted
  } finally {
    await site.close()
  }
  await (await database()).close()
}
