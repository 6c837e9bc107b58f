import path from 'node:path'
import { expect, test } from '@playwright/test'
import { format } from 'prettier'
import { GUIDE, withCapabilityTable } from '../../workshop/catalogue/capability-table'
import { isLessonBranch, listLessons } from '../../workshop/catalogue/lessons'
import { ROOT } from '../../workshop/system/paths'
import { readTextFile } from '../../workshop/system/text-file'

const SAMPLE = `Before.

<!-- capabilities:start (written by \`npm run table\`) -->
An old table.
<!-- capabilities:end -->

After.
`
const LESSONS = [
  { id: '01', capabilities: {} },
  { id: '10', capabilities: { survivesReload: true } },
]

test('the guide’s capability table is what the lessons declare', () => {
  test.skip(isLessonBranch(), 'The table is about every lesson, and this branch holds one.')
  const guide = readTextFile(path.join(ROOT, GUIDE))

  expect(
    guide === withCapabilityTable(guide, listLessons()),
    `The table in ${GUIDE} does not match the lesson.json files. Run: npm run table`,
  ).toBe(true)
})

test('each lesson gets a column, and the text around the table stays', () => {
  const guide = withCapabilityTable(SAMPLE, LESSONS)
  const unpadded = guide.replace(/ +/g, ' ')

  expect(unpadded).toContain('| Capability | 01 | 10 |')
  expect(unpadded).toContain('| State survives a reload | no | **yes** |')
  expect(unpadded).toContain('| Works with JavaScript off | no | no |')
  expect(guide).toMatch(/^Before\.\n[^]*\nAfter\.\n$/)
  expect(guide).not.toContain('An old table')
})

test('neither a second run nor Prettier changes the table', async () => {
  const guide = withCapabilityTable(SAMPLE, LESSONS)

  expect(withCapabilityTable(guide, LESSONS)).toBe(guide)
  expect(await format(guide, { parser: 'markdown' })).toBe(guide)
})

test('a guide that has lost a marker is refused', () => {
  for (const marker of [/<!-- capabilities:start.*/, /<!-- capabilities:end.*/]) {
    expect(() => withCapabilityTable(SAMPLE.replace(marker, ''), LESSONS)).toThrow('two lines')
  }
})
