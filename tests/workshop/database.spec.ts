import fs from 'node:fs'
import path from 'node:path'
import { isRunning } from '../../workshop/bootstrap/process-info.cjs'
import { openTestDatabase } from '../../workshop/runtime/database'
import { readSecret } from '../../workshop/system/secrets'
import { test as base, eventually, expect } from './support/fixtures'
import { serverPid, sql } from './support/postgres'
import { isListening } from './support/processes'

const HOLD = ['--require', 'tsx/cjs', path.join(__dirname, 'support', 'hold-database.ts')]
const WRITE = `INSERT INTO "Counter" VALUES ('visitor', 7, 1)`
const read = (url) => sql(url, 'SELECT count FROM "Counter"').catch((error) => error.message)

const test = base.extend({
  hold: async ({ node }, use) => {
    await use(async () => {
      const holder = node(HOLD)
      const [, url] = await holder.prints(/opened (\S+) \./)
      return { ...holder, url }
    })
  },
})

const keeperPid = (home) => Number(fs.readFileSync(path.join(home, 'keeper.pid'), 'utf8'))

test('commands share one server, which stops with the last and keeps its data', async ({
  hold,
  home,
  scratch,
}) => {
  // Under root, a private folder is one that PostgreSQL's own user cannot enter.
  fs.chmodSync(scratch, 0o700)
  const [first, second] = await Promise.all([hold(), hold()])
  expect(second.url).toBe(first.url)
  const server = serverPid(home)
  await sql(first.url, WRITE)

  await first.kill('SIGINT')
  expect(await read(second.url)).toEqual([{ count: 7 }])
  expect(serverPid(home)).toBe(server)

  await second.kill()
  await eventually(() => isRunning(server)).toBe(false)
  expect(await read((await hold()).url)).toEqual([{ count: 7 }])
})

test('the server comes back at its address when it, its keeper or both are killed', async ({
  hold,
  home,
}) => {
  const { url } = await hold()
  await sql(url, WRITE)

  for (const victims of [[serverPid], [keeperPid], [keeperPid, serverPid]]) {
    const pids = victims.map((pidOf) => pidOf(home))
    for (const pid of pids) process.kill(pid, 'SIGKILL')

    await eventually(() =>
      victims.every((pidOf, index) => ![0, pids[index]].includes(pidOf(home))),
    ).toBe(true)
    await eventually(() => read(url)).toEqual([{ count: 7 }])
  }
})

test('a first start that is killed while the files are created does no harm', async ({
  node,
  hold,
  home,
}) => {
  const folder = path.join(home, 'database')
  const unfinished = () =>
    fs.existsSync(folder) && fs.readdirSync(folder).some((name) => /^new-[^.]+$/.test(name))
  const first = node(HOLD)
  await expect.poll(unfinished, { intervals: [5] }).toBe(true)
  const keeper = keeperPid(home)
  await Promise.all([
    first.kill(),
    process.kill(process.platform === 'win32' ? keeper : -keeper, 'SIGKILL'),
  ])

  expect(await sql((await hold()).url, 'SELECT id FROM "Product"')).toHaveLength(12)
  expect(unfinished()).toBe(false)
})

test('a link to a database that is out of reach is kept, and named', async ({
  node,
  home,
  scratch,
}) => {
  const [link, gone] = [path.join(home, 'database'), path.join(scratch, 'not mounted')]
  fs.mkdirSync(home)
  fs.symlinkSync(gone, link, 'junction')

  const holder = node(HOLD)
  await holder.prints(/opened|which is missing/)
  expect(holder.output()).toContain(`${gone}, which is missing`)
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true)
})

test('a WORKBOOK_HOME that can no longer be written is named, with the cure', async ({
  node,
  home,
}) => {
  await readSecret(home, 'database-password')
  // No permission stops root, but a folder in a file's place does.
  const canForbid = process.getuid?.() > 0
  if (canForbid) fs.chmodSync(home, 0o555)
  else fs.mkdirSync(path.join(home, 'keeper.pid'))

  const { output } = await node(HOLD).finished
  fs.chmodSync(home, 0o755)
  expect(output).toMatch(/cannot be used \(E[A-Z]+: .* set WORKBOOK_HOME to a folder/)
})

test('a test database is UTF-8, on loopback, behind a password, and gone when closed', async () => {
  const { url, scratch, close } = await openTestDatabase()
  const facts = `SELECT current_setting('server_encoding') AS encoding, current_setting('listen_addresses') AS address`

  expect(await sql(url, facts)).toEqual([{ encoding: 'UTF8', address: '127.0.0.1' }])
  await expect(sql(url.replace(/:\w+@/, ':wrong@'), 'SELECT')).rejects.toThrow('password')

  await close()
  expect(await isListening(Number(new URL(url).port))).toBe(false)
  expect(fs.existsSync(path.dirname(scratch))).toBe(false)
})
