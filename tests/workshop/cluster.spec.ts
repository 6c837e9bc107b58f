import fs from 'node:fs'
import path from 'node:path'
import { isRunning } from '../../workshop/bootstrap/process-info.cjs'
import { findAsciiFolder } from '../../workshop/runtime/database/ascii-folder'
import { prepareCluster } from '../../workshop/runtime/database/cluster'
import { findData, moveDataToAsciiPath } from '../../workshop/runtime/database/data-folder'
import { isAscii } from '../../workshop/runtime/database/programs'
import { describeExit, run } from '../../workshop/runtime/database/run'
import { connectOrStart, stopServer } from '../../workshop/runtime/database/server'
import { reservePort } from '../../workshop/system/reserve-port'
import { test as base, expect } from './support/fixtures'
import { takePort } from './support/processes'
import { holdFiles } from './support/virus-scanner'
import { makeWorkbook, writeFiles } from './support/workbook'

const ICACLS = 'Windows/System32/icacls.exe'

const test = base.extend({
  /** The folders of a Windows user whose name is not ASCII. */
  windows: async ({ scratch }, use) => {
    test.skip(!isAscii(scratch), 'These tests need a temporary folder with an ASCII path.')
    const user = path.join(scratch, 'José 日本')
    const folders = {
      LOCALAPPDATA: path.join(user, 'Local'),
      ProgramData: path.join(scratch, 'All'),
      SystemRoot: process.env.SystemRoot ?? path.join(scratch, 'Windows'),
    }
    // Off Windows, a script that records its arguments stands in for icacls.
    writeFiles(scratch, { [ICACLS]: '#!/bin/sh\necho "$@" > "$0.log"' })
    fs.chmodSync(path.join(scratch, ICACLS), 0o755)
    const before = process.env
    process.env = { ...before, ...folders }
    await use({ ...folders, user, home: path.join(user, '.workbook') })
    process.env = before
  },
})

function prepare(folder) {
  fs.mkdirSync(folder, { recursive: true })
  const data = findData(folder)
  return prepareCluster({ folder, data, user: 'me', password: 'secret', throwaway: true })
}

async function query(cluster, text) {
  const client = await connectOrStart(cluster)
  try {
    return (await client.query(text)).rows
  } finally {
    await client.end()
    await stopServer(cluster)
  }
}

test('a new database gets an ASCII path, also while a virus scanner holds each new file', async ({
  windows,
}) => {
  const folder = path.join(windows.home, 'database')
  fs.mkdirSync(folder, { recursive: true })
  const release = holdFiles('EPERM', 2)
  const cluster = await moveDataToAsciiPath(folder)
    .then(() => prepare(folder))
    .finally(release)

  expect(cluster.data).toContain(windows.ProgramData)
  expect(fs.readdirSync(path.dirname(cluster.data)).join()).not.toContain('new-')
  expect(await query(cluster, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
  await moveDataToAsciiPath(folder)
  expect(findData(folder)).toBe(cluster.data)
})

test('a database that is stored under such a name is moved whole', async ({ windows }) => {
  test.skip(process.platform === 'win32', 'PostgreSQL cannot create one there.')
  const folder = path.join(windows.home, 'database')
  const stored = await prepare(folder)
  await query(stored, `CREATE TABLE notes AS SELECT 'Kept' AS note`)
  expect(stored.data).toBe(path.join(windows.home, 'database', 'data'))

  await moveDataToAsciiPath(folder)
  const moved = await prepare(folder)

  expect(moved.data).toContain(windows.ProgramData)
  expect(await query(moved, 'SELECT note FROM notes')).toEqual([{ note: 'Kept' }])
})

test('a move that was interrupted is done again, and a lost folder is named', async ({
  windows,
}) => {
  const folder = path.join(windows.home, 'database')
  const half = path.join(windows.ProgramData, 'half')
  writeFiles(half, { 'data/rows': 'Half' })
  writeFiles(folder, { 'data/rows': 'Whole', 'location.txt': `\uFEFF${half}\r\n` })

  await moveDataToAsciiPath(folder)
  const data = findData(folder)
  expect(data).toContain(windows.ProgramData)
  expect(fs.readFileSync(path.join(data, 'rows'), 'utf8')).toBe('Whole')

  fs.rmSync(windows.ProgramData, { recursive: true })
  await expect(moveDataToAsciiPath(folder)).rejects.toThrow(/is missing.* delete .*location.txt/)
})

test('the folder in ProgramData is closed to other users, or not used', ({ windows, scratch }) => {
  test.skip(process.platform === 'win32', 'This reads what the stand-in for icacls recorded.')
  const folder = findAsciiFolder(scratch)
  expect(folder).toContain(windows.ProgramData)
  expect(fs.readFileSync(path.join(scratch, `${ICACLS}.log`), 'utf8')).toContain(
    `${folder} /inheritance:r /grant:r`,
  )

  writeFiles(scratch, { [ICACLS]: '#!/bin/sh\nexit 5' })
  expect(findAsciiFolder(scratch)).toBe(scratch)
})

test("PostgreSQL's programs are copied out of a clone under such a name", async ({
  windows,
  node,
  scratch,
}) => {
  const cwd = makeWorkbook(path.join(windows.user, 'book'), {})
  const script = `require('./workshop/runtime/database/programs')
    .findPrograms(process.argv[1], undefined, true).then(console.log)`
  // With this flag Node.js takes the clone's link to node_modules for a folder.
  const flags = ['--preserve-symlinks', '--require', 'tsx/cjs']
  const { output } = await node([...flags, '-e', script, path.join(scratch, 'data')], { cwd })
    .finished

  expect(isAscii(output.trim()), output).toBe(true)
  expect(fs.readdirSync(output.trim()).join()).toContain('pg_ctl')
})

test("the ASCII folder is the user's own if possible, and WORKBOOK_HOME at last", ({
  windows,
  scratch,
}) => {
  writeFiles(scratch, { All: 'A file, so no folder can be made in it' })
  expect(() => findAsciiFolder(windows.home)).toThrow('Set WORKBOOK_HOME')
  expect(findAsciiFolder(scratch)).toBe(scratch)

  process.env.LOCALAPPDATA = path.join(scratch, 'Local')
  expect(findAsciiFolder(scratch)).toBe(path.join(scratch, 'Local', 'state-workbook'))
})

test('a program that fails without a word is reported with its exit code', async ({ scratch }) => {
  test.skip(process.platform === 'win32', 'The failing programs are shell scripts.')
  writeFiles(scratch, {
    'bin/initdb': '#!/bin/sh\nexit 53',
    'bin/pg_ctl': '#!/bin/sh\nkill -KILL $$',
  })
  for (const name of ['initdb', 'pg_ctl']) fs.chmodSync(path.join(scratch, 'bin', name), 0o755)
  const cluster = {
    bin: path.join(scratch, 'bin'),
    folder: scratch,
    data: path.join(scratch, 'data'),
  }

  await expect(run(cluster, 'initdb', [])).rejects.toThrow(
    /^The .* initdb ended with exit code 53\./,
  )
  await expect(connectOrStart(cluster)).rejects.toThrow('pg_ctl was ended by SIGKILL.')
})

test('a server takes another port if its own is taken, and then keeps that one', async ({
  scratch,
}) => {
  const { port, release } = await takePort()
  const cluster = await prepare(path.join(scratch, 'database'))
  writeFiles(cluster.folder, { port: String(port) })

  const moved = await query(cluster, 'SHOW port')
  expect(moved).not.toEqual([{ port: String(port) }])
  await release()
  expect(await query(cluster, 'SHOW port')).toEqual(moved)
})

test('a server starts though its old process id is another program’s, and leaves that program alone', async ({
  scratch,
  node,
}) => {
  const cluster = await prepare(path.join(scratch, 'database'))
  const other = node(['-e', 'console.log(process.pid); setInterval(() => {}, 1000)'])
  const [pid] = await other.prints(/\d+/)
  writeFiles(cluster.data, {
    'postmaster.pid': `${pid}\n${cluster.data}\n0\n${await reservePort()}\n`,
  })

  await stopServer(cluster)
  expect(await query(cluster, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
  expect(isRunning(Number(pid))).toBe(true)
})

test("Windows' code for a missing DLL names the Visual C++ Redistributable", () => {
  for (const code of [3221225781, -1073741515]) {
    expect(describeExit('initdb', code)).toMatch(/Visual C\+\+ Redistributable/)
  }
  expect(describeExit('initdb', 1)).toBe('initdb ended with exit code 1.')
})
