import fs from 'node:fs'
import path from 'node:path'
import { realPath } from '../../workshop/bootstrap/real-path.cjs'
import { removeWithRetry, renameWithRetry } from '../../workshop/system/file-retry'
import { ROOT } from '../../workshop/system/paths'
import { readSettings } from '../../workshop/system/settings'
import { expect, test } from './support/fixtures'
import { holdFiles } from './support/virus-scanner'
import { writeFiles } from './support/workbook'

test('every spelling of a folder gives one path, and so one lock', ({ scratch }) => {
  const folder = path.join(scratch, 'Book')
  fs.mkdirSync(folder)
  fs.symlinkSync(folder, path.join(scratch, 'link'), 'junction')
  // The last two exist only where the file system ignores letter case.
  const spellings = [
    `${folder}${path.sep}`,
    path.join(scratch, 'link'),
    folder.toLowerCase(),
    folder.toUpperCase(),
  ]

  for (const spelling of spellings.filter((name) => fs.existsSync(name))) {
    expect(realPath(spelling)).toBe(folder)
    expect(readSettings({ WORKBOOK_HOME: path.join(spelling, 'not', 'yet') }).home).toBe(
      path.join(folder, 'not', 'yet'),
    )
  }
})

for (const code of ['EPERM', 'EACCES', 'EBUSY']) {
  test(`a rename and a removal wait for a program that causes ${code}`, async ({ scratch }) => {
    writeFiles(scratch, { 'new/file': 'Kept', 'old/file': '' })
    const release = holdFiles(code, 3)
    try {
      await renameWithRetry(path.join(scratch, 'new'), path.join(scratch, 'done'))
      await removeWithRetry(path.join(scratch, 'old'))
    } finally {
      release()
    }
    expect(fs.readdirSync(scratch, { recursive: true })).toEqual([
      'done',
      path.join('done', 'file'),
    ])
  })
}

test('a rename fails with its cause if the file stays held, or is missing', async ({ scratch }) => {
  const [from, to] = ['from', 'to'].map((name) => path.join(scratch, name))
  await expect(renameWithRetry(from, to, Infinity)).rejects.toThrow('ENOENT')

  const release = holdFiles('EPERM', Infinity)
  await expect(renameWithRetry(from, to, 0).finally(release)).rejects.toThrow('EPERM')
})

test('the commands use none of the file functions that fail on Windows', () => {
  const workshop = path.join(ROOT, 'workshop')
  const callers = fs
    .readdirSync(workshop, { recursive: true })
    .filter((name) => /\.(tsx?|[cm]js)$/.test(name))
    .filter((name) =>
      /\b(cp|rm|rename)Sync\(/.test(fs.readFileSync(path.join(workshop, name), 'utf8')),
    )

  // remove-file.cjs and file-retry.ts say why, and what to use.
  expect(callers.toSorted()).toEqual([path.join('system', 'file-retry.ts')])
})
