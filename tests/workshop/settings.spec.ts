import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { checkNodeVersion } from '../../workshop/bootstrap/node-version.cjs'
import { readEnvFile } from '../../workshop/system/environment'
import { ROOT } from '../../workshop/system/paths'
import { readSettings } from '../../workshop/system/settings'
import { expect, test } from './support/fixtures'
import { lessonJson, makeWorkbook } from './support/workbook'

const URL = 'postgresql://me:pa$$@localhost:5432/mine'
const CLEAN = `PORT=4321\nDATABASE_URL=${URL}\nWORKBOOK_HOME=my données\n`
const WINDOWS = CLEAN.replaceAll('\n', '\r\n')

function settingsFrom(folder, content, environment = {}) {
  fs.writeFileSync(path.join(folder, '.env'), content)
  return readSettings({ ...readEnvFile(path.join(folder, '.env'), environment), ...environment })
}

const FORMS = {
  'plain UTF-8': CLEAN,
  CRLF: WINDOWS,
  'a byte-order mark': `\uFEFF${WINDOWS}`,
  'UTF-16': Buffer.from(`\uFEFF${WINDOWS}`, 'utf16le'),
  'big-endian UTF-16': Buffer.from(`\uFEFF${WINDOWS}`, 'utf16le').swap16(),
  'quotes, spaces and comments': `# Mine\n PORT = "4321" # free\nexport DATABASE_URL='${URL}' \nWORKBOOK_HOME = my données`,
  'lower-case names': CLEAN.replace(/^\w+/gm, (name) => name.toLowerCase()),
}

for (const [form, content] of Object.entries(FORMS)) {
  test(`.env is read with ${form}`, ({ scratch }) => {
    expect(settingsFrom(scratch, content)).toEqual({
      port: 4321,
      databaseUrl: URL,
      home: path.join(ROOT, 'my données'),
    })
  })
}

test('a Windows path in quotes keeps its backslashes', ({ scratch }) => {
  const chromePath = String.raw`C:\new\release\chrome.exe`
  expect(settingsFrom(scratch, `CHROME_PATH="${chromePath}"`).chromePath).toBe(chromePath)
})

test('a .env that cannot be used names the cause', ({ scratch }) => {
  expect(() => settingsFrom(scratch, '# Mine\nPORT 4000')).toThrow(
    'Line 2 of .env should read PORT=value',
  )
  expect(() => settingsFrom(scratch, Buffer.from(CLEAN, 'latin1'))).toThrow(/Line 3 .* UTF-8/)
  // UTF-16 without a byte-order mark.
  expect(() => settingsFrom(scratch, Buffer.from(CLEAN, 'utf16le'))).toThrow('Save it as UTF-8')
})

test('variables in .env are expanded as Next.js expands them', ({ scratch }) => {
  const lines = [
    'WORKBOOK_HOME=$HOME/wb',
    'PORT=${MY_PORT:-4000}#free',
    'DATABASE_URL=postgresql://${ME}:pa\\$word@localhost/mine',
    'ME=me',
  ]
  const before = { ...process.env }
  expect(settingsFrom(scratch, lines.join('\n'), { HOME: scratch })).toEqual({
    home: path.join(scratch, 'wb'),
    port: 4000,
    databaseUrl: 'postgresql://me:pa$word@localhost/mine',
  })
  expect({ ...process.env }).toEqual(before)
})

test('a value that a # or a $ would change is refused by its line, and not shown', ({
  scratch,
}) => {
  const url = (password) => `DATABASE_URL=postgresql://me:${password}@localhost/mine`
  for (const [content, cause] of [
    [url('12#hunter2'), 'Line 1 of .env is cut short at a #.* %23'],
    ['\nBETTER_AUTH_SECRET=hunter2#more', 'Line 2 of .env is cut short at a #.* quotes'],
    [url('pa$hunter2'), 'Line 1 of .env has a \\$'],
    [`${url('${WORD}')}\nWORD='pa$hunter2'`, 'Line 2 of .env has a \\$'],
    [`WORD=pa\\$hunter2\n${url('${WORD}')}`, 'Line 2 of .env uses a variable with a \\$'],
    ['WORKBOOK_HOME=$NOT_SET/wb', 'Line 1 of .env has a \\$'],
    ['PORT=$PORT', 'A variable in .env refers to itself'],
  ]) {
    expect(() => settingsFrom(scratch, content)).toThrow(new RegExp(`^(?!.*hunter2)${cause}`))
  }

  const DATABASE_URL = 'postgresql://me:pa$word@localhost/mine'
  expect(settingsFrom(scratch, url('12#ss'), { DATABASE_URL }).databaseUrl).toBe(DATABASE_URL)
})

test('data that is in a folder named $HOME stays in use', ({ scratch }) => {
  const old = path.join(scratch, '$HOME', 'wb')
  const home = (environment) => settingsFrom(scratch, `WORKBOOK_HOME=${old}`, environment).home
  expect(home({ HOME: 'me' })).toBe(path.join(scratch, 'me', 'wb'))

  fs.mkdirSync(path.join(old, 'secrets'), { recursive: true })
  expect([home({ HOME: 'me' }), home({})]).toEqual([old, old])
})

test('unset and empty settings have their defaults', () => {
  const defaults = { port: 3000, home: path.join(ROOT, '.workbook') }
  expect(readSettings({})).toEqual(defaults)
  expect(readSettings({ PORT: '', DATABASE_URL: ' ', WORKBOOK_HOME: '', CHROME_PATH: '' })).toEqual(
    defaults,
  )
})

test('~ in WORKBOOK_HOME is the home folder', () => {
  expect(readSettings({ WORKBOOK_HOME: '~/book' }).home).toBe(
    path.join(fs.realpathSync.native(os.homedir()), 'book'),
  )
})

test('a bad PORT is named with its value', () => {
  for (const PORT of ['abc', '0', '65536', '-1', '30.5', '1e3']) {
    expect(() => readSettings({ PORT })).toThrow(`PORT is "${PORT}"`)
  }
})

test('a malformed DATABASE_URL is refused without being shown', () => {
  for (const DATABASE_URL of [
    'mysql://me:hunter2@localhost/x',
    'postgres://me:hunter2/x@localhost',
    ...['#', '/', '?', '@b/'].map((sign) => `postgres://me:12${sign}hunter2@localhost/mine`),
  ]) {
    expect(() => readSettings({ DATABASE_URL })).toThrow(/^DATABASE_URL is not(?!.*hunter2)/)
  }
})

test('a command reads .env, and the environment wins over it', async ({ command, scratch }) => {
  const cwd = makeWorkbook(path.join(scratch, 'book'), {
    '.env': Buffer.from('\uFEFFPORT=from-file\r\n', 'utf16le'),
    'lessons/01-one/lesson.json': lessonJson(),
  })
  const run = (PORT) => command(['lesson', '1'], { cwd, env: { PORT } }).finished

  expect((await run(undefined)).output).toContain('PORT is "from-file"')
  expect((await run('from-shell')).output).toContain('PORT is "from-shell"')
})

test('an older Node.js is refused by its version', () => {
  for (const version of ['18.20.4', '20.18.3', '21.7.0', '22.11.0']) {
    expect(() => checkNodeVersion(version)).toThrow(`This is Node.js ${version}`)
  }
  for (const version of ['20.19.0', '22.12.0', '24.0.0']) {
    expect(() => checkNodeVersion(version)).not.toThrow()
  }
})
