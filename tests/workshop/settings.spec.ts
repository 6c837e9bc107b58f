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

function settingsFrom(folder, content) {
  fs.writeFileSync(path.join(folder, '.env'), content)
  return readSettings(readEnvFile(path.join(folder, '.env')))
}

const FORMS = {
  'plain UTF-8': CLEAN,
  CRLF: WINDOWS,
  'a byte-order mark': `\uFEFF${WINDOWS}`,
  'UTF-16': Buffer.from(`\uFEFF${WINDOWS}`, 'utf16le'),
  'UTF-16 without a mark': Buffer.from(WINDOWS, 'utf16le'),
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
