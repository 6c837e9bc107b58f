import { expect, test } from '@playwright/test'
import { judge } from '../../workshop/bench/targets'
import { sampleResults } from './sample'

const LESSONS = [
  { folder: '01-a', javascriptBudget: 1.1 },
  { folder: 'current', name: '03-b', javascriptBudget: 1.22 },
  { folder: '10-own' },
  { folder: '15-queue', traits: ['offlineQueue'] },
].map((lesson) => ({ traits: [], ...lesson }))

const verdicts = (samples) =>
  judge(sampleResults(samples), LESSONS).map(({ subject, measured, met }) => [
    subject,
    measured,
    met,
  ])

test('a lesson’s JavaScript is held to the budget in its lesson.json, and a near miss shows as one', () => {
  expect(
    verdicts({
      empty: { javascript: 100 },
      '01-a': { javascript: 110.2 },
      '03-b': { javascript: 122 },
      '10-own': { javascript: 500 },
    }),
  ).toEqual([
    ['01-a', '1.1020×', false],
    ['03-b', '1.22×', true],
  ])
})

test('a ratio needs its floor', () => {
  expect(verdicts({ '01-a': { javascript: 100, 'clickToPaint@1000': 20 } })).toEqual([])
})

test('growth names the steepest cost, and a falling rate is a rising cost', () => {
  const lesson = {
    'clickToPaint@100': 10,
    'clickToPaint@1000': 30,
    'requestsPerSecond@100': 120,
    'requestsPerSecond@1000': 10,
    'tickBytes@100': 0,
    'tickBytes@1000': 0,
  }
  expect(verdicts({ '08-a': lesson })).toEqual([['08-a', '12.00× (server time under load)', false]])
})

test('one more query, a second row or no row at all misses the target', () => {
  expect(
    verdicts({
      '01-a': { 'tickRowsAtOnce@1000': 0 },
      '02-b': { 'tickRowsAtOnce@1000': 2 },
      '07-c': { 'tickRowsAtOnce@1000': 1, 'tickQueries@100': 5, 'tickQueries@1000': 6 },
    }),
  ).toEqual([
    ['01-a', '0', false],
    ['02-b', '2', false],
    ['07-c', '1', true],
    ['07-c', '5, then 6', false],
  ])
})

test('only the API is held against plain pg, and there more is better', () => {
  expect(
    verdicts({
      'plain-pg': { 'requestsPerSecond@100': 1000 },
      '07-api': { 'requestsPerSecond@100': 690, 'prismaTime@100': 1 },
      '08-page': { 'requestsPerSecond@100': 50 },
    }),
  ).toEqual([['07-api', '0.69×', false]])
})

test('a tick with the inspector open is held against the same lesson with it closed', () => {
  expect(
    verdicts({
      '01-a': { inspectorClosed: 40, inspectorOpen: 60 },
      '03-b': { inspectorClosed: 10, inspectorOpen: 16 },
      '10-own': { inspectorOpen: 16 },
    }),
  ).toEqual([
    ['01-a', '1.50×', true],
    ['03-b', '1.60×', false],
  ])
})

test('only a lesson that does not read its list again has a limit on a tick’s traffic', () => {
  const tick = { 'tickBytes@1000': 2.1 }
  expect(verdicts({ '01-a': tick, '15-queue': tick })).toEqual([['15-queue', '2.1 KB', false]])
})

test('streams need one listening connection, and reach another device within two round trips', () => {
  expect(
    verdicts({
      '14-a': { listeners: 1, roundTrip: 50, otherDevice: 101 },
      '16-b': { listeners: 0, roundTrip: 50, otherDevice: 100 },
    }),
  ).toEqual([
    ['14-a', '1', true],
    ['16-b', '0', false],
    ['14-a', '2.02×', false],
    ['16-b', '2.00×', true],
  ])
})

test('going on to the next lesson is held against the empty app’s first page', () => {
  expect(verdicts({ empty: { firstPage: 5 }, site: { nextLesson: 2 } })).toEqual([
    ['site', '0.40×', false],
  ])
})
