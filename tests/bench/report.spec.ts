import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from '@playwright/test'
import { REPORT_FILE, withResults } from '../../workshop/bench/report'
import { readResults, serialise, withAdded } from '../../workshop/bench/results'
import { isLessonBranch } from '../../workshop/catalogue/lessons'
import { ROOT } from '../../workshop/system/paths'
import { readTextFile } from '../../workshop/system/text-file'
import { sampleResults } from './sample'

const page = readTextFile(path.join(ROOT, REPORT_FILE))
const results = sampleResults({
  list: { 'clickToPaint@1000': [10, 10, 10] },
  '01-a': { lines: 1234, 'clickToPaint@1000': [18, 20, 30] },
})

test('the page agrees with the data file; if not, run `npm run bench -- --report`', () => {
  test.skip(isLessonBranch(), 'The table of targets needs every lesson’s budget')
  expect(page).toBe(withResults(page, readResults()))
})

test('the tables give median, spread and verdict, and replace the ones before', () => {
  const written = withResults(page, results)
  const text = written.replace(/ +/g, ' ')

  expect(text).toContain('| 01-a | 1,234 | – | – |')
  expect(text).toContain('| 01-a | – | 20 (19–25) |')
  expect(text).toContain('| 01-a | at most 1.50× | 2.00× | **not met** |')
  expect(withResults(written, undefined)).toBe(withResults(page, undefined))
  expect(withResults(written, undefined)).not.toContain('01-a')
})

test('a missing marker is named', () => {
  expect(() => withResults(page.replace('<!-- paint:end -->', ''), results)).toThrow('paint:end')
})

test('the data file reads back as written, also from an editor on Windows', () => {
  const file = test.info().outputPath('results.json')
  expect(readResults(file)).toBeUndefined()

  writeFileSync(file, `\uFEFF${serialise(results).replaceAll('\n', '\r\n')}`)
  expect(readResults(file)).toEqual(results)

  for (const damaged of [serialise(results).slice(0, 50), 'null', '{ "version": 2 }']) {
    writeFileSync(file, damaged)
    expect(() => readResults(file)).toThrow('results.json cannot be read')
  }
})

test('a later run adds its figures and its conditions, and keeps the others', () => {
  const later = sampleResults({
    '01-a': { inspectorClosed: 40, inspectorOpen: 44 },
    '10-new': { inspectorClosed: 50, inspectorOpen: 60 },
  })
  const all = withAdded(results, { ...later, date: '2027-04-02' })
  const text = withResults(page, all).replace(/ +/g, ' ')

  expect(text).toContain('| 01-a | 1,234 | – | – |')
  expect(text).toContain('| 01-a | 40 | 44 |')
  expect(text.match(/\| Date \| \S+/g)).toEqual(['| Date | 2027-03-01', '| Date | 2027-04-02'])
  expect(text.match(/\| 10-new \|.*/g)).toEqual([
    '| 10-new | 50 | 60 |',
    '| 10-new | at most 1.50× | 1.20× | met |',
  ])
})
