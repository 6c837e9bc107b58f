import path from 'node:path'
import { expect, test } from '@playwright/test'
import { format } from 'prettier'
import { isLessonBranch, listLessons } from '../../workshop/catalogue/lessons'
import { DOCUMENTS, GUIDE, withTables } from '../../workshop/catalogue/tables'
import { ROOT } from '../../workshop/system/paths'
import { readTextFile } from '../../workshop/system/text-file'

const marked = (name) =>
  `<!-- ${name}:start (written by \`npm run table\`) -->\nAn old table.\n<!-- ${name}:end -->`
const SAMPLE = `Before.\n\n${['lessons', 'path', 'branches', 'capabilities'].map(marked).join('\n\n')}\n\nAfter.\n`

const lesson = (folder, follows, fields) => ({
  folder,
  follows,
  id: folder.slice(0, 2),
  title: folder.slice(3),
  summary: 'Its idea.',
  limit: 'Its limit.',
  capabilities: {},
  ...fields,
})
const LESSONS = [
  lesson('01-one', undefined, { summary: 'This | that.' }),
  lesson('02-two', '01-one', { capabilities: { survivesReload: true } }),
  lesson('10-side', '01-one'),
  lesson('14-later', '02-two', { capabilities: { survivesReload: true } }),
]

for (const document of DOCUMENTS) {
  test(`the tables of ${document} are what the lessons declare`, () => {
    test.skip(isLessonBranch(), 'The tables are about every lesson, and this branch holds one.')
    const text = readTextFile(path.join(ROOT, document))

    expect(
      text === withTables(document, text, listLessons()),
      `A table in ${document} does not match the lesson.json files. Run: npm run table`,
    ).toBe(true)
    for (const { id, title } of listLessons()) expect(text).toContain(`| [${id} ${title}](`)
  })
}

test('each lesson is on the path or a branch, and the text around the tables stays', () => {
  const guide = withTables(GUIDE, SAMPLE, LESSONS)

  expect(guide.replace(/ +/g, ' ').split('\n')).toEqual(
    expect.arrayContaining([
      '| [01 one](lessons/01-one/README.md) | This \\| that. |',
      '| [02 two](lessons/02-two/README.md) | Its idea. | Its limit. |',
      '| [10 side](lessons/10-side/README.md) | 01 | Its idea. |',
      '| [14 later](lessons/14-later/README.md) | 02 | Its idea. |',
      '| On the path | 01 | 02 |',
      '| On the branches | 10 side | 14 later |',
      '| State survives a reload | no | **yes** |',
      '| Works with JavaScript off | no | no |',
    ]),
  )
  expect(guide).toMatch(/^Before\.\n[^]*\nAfter\.\n$/)
  expect(guide).not.toContain('An old table')
})

test('neither a second run nor Prettier changes the tables', async () => {
  for (const lessons of [LESSONS, LESSONS.slice(0, 2)]) {
    const guide = withTables(GUIDE, SAMPLE, lessons)

    expect(withTables(GUIDE, guide, lessons)).toBe(guide)
    expect(await format(guide, { parser: 'markdown' })).toBe(guide)
  }
})

test('a document that has lost a marker is refused', () => {
  for (const marker of [/<!-- path:start.*/, /<!-- path:end.*/, /<!-- capabilities:.*/g]) {
    expect(() => withTables(GUIDE, SAMPLE.replace(marker, ''), LESSONS)).toThrow('two lines')
  }
})
