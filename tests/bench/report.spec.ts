import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from '@playwright/test'
import { REPORT_FILE, withResults } from '../../workshop/bench/report'
import { readResults, serialise, withAdded } from '../../workshop/bench/results'
import { ROOT } from '../../workshop/system/paths'
import { readTextFile } from '../../workshop/system/text-file'
import { sampleResults } from './sample'

const page = readTextFile(path.join(ROOT, REPORT_FILE))
const results = sampleResults({
  '01-a': { lines: 1234, 'clickToPaint@1000': [18, 20, 30] },
})

test('the page agrees with the data file; if not, run `npm run bench -- --report`', () => {
  expect(page).toBe(withResults(page, readResults()))
})

test('the tables give median and spread, and replace the ones before', () => {
  const written = withResults(page, results)
  const text = written.replace(/ +/g, ' ')

  expect(text).toContain('| 01-a | 1,234 | – | – |')
  expect(text).toContain('| 01-a | – | 20 (19–25) |')
  expect(withResults(written, undefined)).toBe(withResults(page, undefined))
  expect(withResults(written, undefined)).not.toContain('01-a')
})

test('a step on the table says how its time grows with the list', () => {
  const steps = sampleResults({
    '16-a': { 'tableSearchBytes@100': 3, 'tableSearchTime@100': 20, 'tableSearchTime@1000': 25 },
    '17-b': { 'tableSearchTime@100': 20 },
  })
  const text = withResults(page, steps).replace(/ +/g, ' ')

  expect(text).toContain('| 16-a | 3 | – | – | – | 20 | 25 | 1.25× |')
  expect(text).toContain('| 17-b | – | – | – | – | 20 | – | – |')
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
  const all = withAdded(results, { ...later, date: '2027-04-02' }, { inspector: 'inspector' })
  const text = withResults(page, all).replace(/ +/g, ' ')

  expect(text).toContain('| 01-a | 1,234 | – | – |')
  expect(text).toContain('| 01-a | 40 | 44 |')
  expect(text).toContain('| Date | 2027-03-01 |')
  expect(text).toContain('| `inspector` | 2027-04-02 |')
  expect(text.match(/\| 10-new \|.*/g)).toEqual(['| 10-new | 50 | 60 |'])
})

test('a run that skips a measure keeps only that measure’s figures, with their own date', () => {
  const published = sampleResults({ '01-a': { lines: 5, 'package:React': 70, inspectorOpen: 44 } })
  published.addedRuns = { inspector: { date: '2027-01-01', conditions: {} } }
  const prefixes = { packages: 'package:', inspector: 'inspector' }
  const all = withAdded({ ...results, date: '2027-04-02' }, published, prefixes)

  expect(all.figures['01-a']).toMatchObject({
    lines: { median: 1234 },
    'package:React': { median: 70 },
    inspectorOpen: { median: 44 },
  })
  expect(all).toMatchObject({
    date: '2027-04-02',
    addedRuns: { packages: { date: '2027-03-01' }, inspector: { date: '2027-01-01' } },
  })

  const later = sampleResults({ '01-a': { 'package:immer': 4 } })
  expect(withAdded(all, later, prefixes).figures['01-a']['package:React']).toBeUndefined()
})

test('a failure is listed among the conditions', () => {
  const failed = { ...results, failures: [{ measure: 'paint', subject: '02-b' }] }
  expect(withResults(page, failed)).toMatch(/\| Failed +\| `paint`, for 02-b/)
})
