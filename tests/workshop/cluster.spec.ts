import fs from 'node:fs'
import path from 'node:path'
import { findAsciiFolder, isAscii } from '../../workshop/runtime/database/ascii-folder'
import { initialise, prepareCluster } from '../../workshop/runtime/database/cluster'
import { findData, moveDataToAsciiPath } from '../../workshop/runtime/database/data-folder'
import { describeExit } from '../../workshop/runtime/database/exit'
import { connectOrStart, stopServer } from '../../workshop/runtime/database/server'
import { test as base, expect } from './support/fixtures'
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
  writeFiles(windows.home, { 'database/port': '5490' })
  const release = holdFiles('EPERM', 2)
  const cluster = await prepareCluster(windows.home, true, true).finally(release)

  expect(cluster.data).toContain(windows.ProgramData)
  expect(fs.readdirSync(path.dirname(cluster.data))).toEqual(['data'])
  expect(cluster.folder).toBe(path.join(windows.home, 'database'))
  expect(await query(cluster, 'SELECT 1 AS one')).toEqual([{ one: 1 }])
  expect((await prepareCluster(windows.home, true, true)).data).toBe(cluster.data)
})

test('a database that is stored under such a name is moved whole', async ({ windows }) => {
  test.skip(process.platform === 'win32', 'PostgreSQL cannot create one there.')
  fs.mkdirSync(windows.home, { recursive: true })
  const stored = await prepareCluster(windows.home, true, false)
  await query(stored, `CREATE TABLE notes AS SELECT 'Kept' AS note`)
  expect(stored.data).toBe(path.join(windows.home, 'database', 'data'))

  const moved = await prepareCluster(windows.home, true, true)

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
}) => {
  const cwd = makeWorkbook(path.join(windows.user, 'book'), {})
  const script = `require('./workshop/runtime/database/binaries')
    .findBinaries(undefined, '', true).then(console.log)`
  const { output } = await node(['--require', 'tsx/cjs', '-e', script], { cwd }).finished

  expect(output).toContain(windows.ProgramData)
  expect(fs.readdirSync(output.trim())).toEqual(expect.arrayContaining(['bin', 'lib', 'share']))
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
  const [data, log] = ['data', 'log'].map((name) => path.join(scratch, name))
  const cluster = { binaries: scratch, folder: scratch, data, log, password: 'secret' }

  await expect(initialise(cluster)).rejects.toThrow(/^The .* initdb ended with exit code 53\./)
  await expect(connectOrStart(cluster)).rejects.toThrow('pg_ctl was ended by SIGKILL.')
})

test("Windows' code for a missing DLL names the Visual C++ Redistributable", () => {
  for (const code of [3221225781, -1073741515]) {
    expect(describeExit('initdb', code)).toMatch(/0xC0000135.*Visual C\+\+ Redistributable/)
  }
  expect(describeExit('initdb', 1)).toBe('initdb ended with exit code 1.')
})
