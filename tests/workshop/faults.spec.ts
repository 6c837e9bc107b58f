import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { findNpmCli } from '../../workshop/bootstrap/npm-cli.cjs'
import { isRunning } from '../../workshop/bootstrap/process-info.cjs'
import { listLessons } from '../../workshop/catalogue/lessons'
import { reservePort } from '../../workshop/system/reserve-port'
import { eventually, expect, test } from './support/fixtures'
import { serverPid } from './support/postgres'
import { isListening, takePort } from './support/processes'

const [firstLesson] = listLessons()
const restLesson = listLessons().find(({ traits }) => traits.includes('restApi'))

const sitePort = () => reservePort([firstLesson.number])

test('npm start works again after it was killed in its set-up, and leaves nothing when killed later', async ({
  node,
  home,
}) => {
  const port = await sitePort()
  const npmStart = () => node([findNpmCli(), 'start'], { env: { PORT: String(port) } })

  const first = npmStart()
  await eventually(() => fs.existsSync(path.join(home, 'database'))).toBe(true)
  await first.kill()
  await eventually(() => isListening(port)).toBe(false)

  const second = npmStart()
  await second.prints(/database is ready/)
  expect((await fetch(`http://localhost:${port}`)).status).toBe(200)
  const database = serverPid(home)

  await second.kill()
  await eventually(() => isListening(port)).toBe(false)
  await eventually(() => isRunning(database)).toBe(false)
})

test('of two commands at once, one may be killed and the other stops cleanly', async ({
  command,
  home,
}) => {
  const port = await sitePort()
  const env = { PORT: String(port) }
  const site = command(['start'], { env })
  const lesson = command(['lesson', firstLesson.id], { env })
  await site.prints(/database is ready/)
  await lesson.prints(new RegExp(`localhost:${port + firstLesson.number} \\(process`))
  const database = serverPid(home)

  const again = await command(['lesson', firstLesson.id], { env }).finished
  expect(again.code).toBe(1)
  expect(again.output).toContain(`this lesson at http://localhost:${port + firstLesson.number}.`)

  await lesson.kill()
  await eventually(() => isListening(port + firstLesson.number)).toBe(false)
  expect(isRunning(database)).toBe(true)

  await site.kill('SIGINT')
  expect(await isListening(port)).toBe(false)
  await eventually(() => isRunning(database)).toBe(false)
})

test('a taken port ends a command with one plain line', async ({ command }) => {
  const { port, release } = await takePort()
  const refusal = (setting) => ({
    code: 1,
    output: `Port ${port} is in use. Set ${setting} to another, for example 4000.\n`,
  })

  expect(await command(['start'], { env: { PORT: String(port) } }).finished).toEqual(
    refusal('PORT'),
  )
  expect(await command(['lesson', firstLesson.id, `--port=${port}`]).finished).toEqual(
    refusal('--port'),
  )
  await release()
})

test('a DATABASE_URL that leads nowhere ends a command with one plain line', async ({
  command,
}) => {
  const env = { DATABASE_URL: `postgresql://me:hunter2@127.0.0.1:${await reservePort()}/mine` }
  const { code, output } = await command(
    ['lesson', firstLesson.id, `--port=${await reservePort()}`],
    { env },
  ).finished

  expect(code).toBe(1)
  expect(output).toMatch(/^The database in DATABASE_URL .* nothing is listening there.*\n$/)
  expect(output).not.toContain('hunter2')
})

test('every acknowledged write outlives a killed database and a killed server', async ({
  command,
  home,
  playwright,
}) => {
  test.skip(!restLesson, 'No lesson here has a REST API.')
  const lesson = command(['lesson', restLesson.id, '--prod', `--port=${await reservePort()}`])
  const [, baseURL, server] = await lesson.prints(/(http:\S+) \(process (\d+)/)
  const visitor = await playwright.request.newContext({ baseURL })
  await expect(await visitor.get('/api/todos')).toBeOK()

  const acknowledged = []
  const refusals = new Set()
  /** Writes from four sides until a hundred more are acknowledged, with `fault` early among them. */
  async function writeThrough(fault) {
    const start = acknowledged.length
    async function write() {
      while (acknowledged.length < start + 100 && test.info().status !== 'timedOut') {
        const id = randomUUID()
        const response = await visitor
          .post('/api/todos', { data: { id, title: id } })
          .catch(() => undefined)
        if (response?.status() !== 201) refusals.add(response?.status() ?? 'no answer')
        else if (acknowledged.push(id) === start + 20) fault()
      }
    }
    await Promise.all([write(), write(), write(), write()])
  }

  const database = serverPid(home)
  await writeThrough(() => process.kill(database, 'SIGKILL'))
  expect([...refusals]).toEqual([503])
  expect(serverPid(home)).not.toBe(database)

  await writeThrough(() => process.kill(Number(server), 'SIGKILL'))
  expect(lesson.output()).toContain('Starting it again')

  const { data } = await (await visitor.get('/api/todos?limit=1000')).json()
  expect(data.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged))
})

test('Ctrl-C ends a command even if its own stopping hangs', async ({ node }) => {
  test.skip(process.platform === 'win32', 'A test cannot send Ctrl-C there.')
  const script = `require('./workshop/system/interrupt').untilInterrupted(100)
    setInterval(() => {}, 1000)
    console.log('waiting')`
  const stuck = node(['--require', 'tsx/cjs', '-e', script])
  await stuck.prints(/waiting/)

  await stuck.kill('SIGINT')
  expect(await stuck.finished).toMatchObject({ code: 0 })
})
