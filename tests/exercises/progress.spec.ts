import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@playwright/test'
import { readProgress, recordCheck } from '../../workshop/exercises/progress'

const readPassed = (home) => Object.keys(readProgress(home))
const recordPass = (id, home) => recordCheck(id, { passed: true, code: 'abc' }, home)

const VERSION_1 = fs.readFileSync(path.join(__dirname, 'fixtures/progress-v1.json'), 'utf8')

function homeWith(content) {
  const file = test.info().outputPath('progress.json')
  fs.writeFileSync(file, content)
  return { home: path.dirname(file), read: () => fs.readFileSync(file, 'utf8') }
}

for (const [form, content] of Object.entries({
  'as it was written': VERSION_1,
  'with a byte-order mark and CRLF': `\uFEFF${VERSION_1.replaceAll('\n', '\r\n')}`,
  'as UTF-16': Buffer.from(`\uFEFF${VERSION_1}`, 'utf16le'),
})) {
  test(`version 1 opens ${form}, and passes made at once all join it`, async () => {
    const { home, read } = homeWith(content)
    await Promise.all(['01-1', '02-1', '02-2'].map((id) => recordPass(id, home)))

    expect(readPassed(home).sort()).toEqual(['01-1', '02-1', '02-2', '03-2'])
    expect(JSON.parse(read())).toMatchObject(JSON.parse(VERSION_1))
  })
}

test('a damaged file is set aside, never overwritten', async () => {
  const damaged = VERSION_1.slice(0, -20)
  const { home } = homeWith(damaged)
  await recordPass('02-1', home)

  const aside = fs.readdirSync(home).find((name) => name.includes('unreadable'))
  expect(fs.readFileSync(path.join(home, aside), 'utf8')).toBe(damaged)
  expect(readPassed(home)).toEqual(['02-1'])
})

test('a newer workbook’s file is left as it is', async () => {
  const newer = '{ "version": 2, "passed": [] }'
  const { home, read } = homeWith(newer)

  await expect(recordPass('02-1', home)).rejects.toThrow('newer workbook')
  expect(read()).toBe(newer)
})
