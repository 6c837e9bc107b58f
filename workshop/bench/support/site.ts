import { readFileSync } from 'node:fs'
import path from 'node:path'
import { spawnNode } from '../../bootstrap/child.cjs'
import { findNpmCli } from '../../bootstrap/npm-cli.cjs'
import { isRunning } from '../../bootstrap/process-info.cjs'
import { UserError } from '../../system/errors'
import { type Lesson, listLessons } from '../../catalogue/lessons'
import { ROOT } from '../../system/paths'
import { LOOPBACK } from '../../system/ports'
import { reservePort } from '../../system/reserve-port'
import type { AppStatus } from '../../contract/app-status'
import type { Bench } from '../run'
import { memoryOf } from './memory'
import { timeOf, waitUntil } from './wait'

export async function getPage(url: string, method = 'GET'): Promise<string> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`${url} gave ${response.status}.`)
  return response.text()
}

/** Runs the real `npm start`, by default with a database of its own. Times are in milliseconds. */
export async function startSite(bench: Bench, { databaseUrl = '', startsNext = false } = {}) {
  const home = path.join(bench.database.scratch, 'home')
  const port = await reservePort(listLessons().map(({ number }) => number))
  const url = `http://${LOOPBACK}:${port}`
  const env = {
    ...process.env,
    PORT: String(port),
    WORKBOOK_HOME: home,
    DATABASE_URL: databaseUrl,
    START_NEXT_LESSON: startsNext ? 'on' : 'off',
  }

  const began = performance.now()
  let output = ''
  let ended = false
  const npm = spawnNode(findNpmCli(), ['start'], {
    cwd: ROOT,
    env: { ...env, npm_config_update_notifier: 'false' },
    onOutput: (text) => (output += text),
  })
  void npm.exited.then(() => (ended = true))
  async function stopNpm() {
    if (!ended) npm.kill()
    await npm.exited
  }
  bench.defer(stopNpm)
  const prints = (text: string) =>
    waitUntil(`npm start prints "${text}"`, () => {
      if (ended) throw new UserError(`${output}\nnpm start ended by itself.`)
      return output.includes(text)
    })

  await prints(`localhost:${port}`)
  await getPage(url)
  const firstPage = performance.now() - began
  await prints('The database is ready')

  const pidIn = (file: string) => parseInt(readFileSync(path.join(home, file), 'utf8'))
  const database = databaseUrl ? [] : ['keeper.pid', 'database/data/postmaster.pid'].map(pidIn)

  const apiOf = (lesson: Lesson) => `${url}/api/apps/lessons/${lesson.folder}`

  /** Asking for an app's status does not start it. */
  const untilReady = (lesson: Lesson) =>
    waitUntil(`lesson ${lesson.id} has started`, async () => {
      const status: AppStatus = JSON.parse(await getPage(apiOf(lesson)))
      if (status.state === 'failed') throw new UserError(`${status.log}\n${status.reason}`)
      return status.state === 'ready'
    })

  /** Opens a lesson's page, and times how long its app takes to serve a page. */
  const open = (lesson: Lesson) =>
    timeOf(async () => {
      await getPage(`${url}/lessons/${lesson.folder}`)
      await untilReady(lesson)
    })

  return {
    url,
    port,
    firstPage,
    memory: () => memoryOf(npm.pid, ...database),
    open,

    /** Waits until the site has started `next` by itself. Then times opening it and its first page. */
    async goOnTo(next: Lesson) {
      await untilReady(next)
      return timeOf(async () => {
        await open(next)
        await getPage(`http://localhost:${port + next.number}/`)
      })
    },

    async stop() {
      await stopNpm()
      await waitUntil('the database has stopped', () => !database.some((pid) => isRunning(pid)))
    },
  }
}
