import { expect, test } from '@playwright/test'
import { conclude } from '../../workshop/bench/report/conclusions'
import { sampleResults } from './sample'

const LESSONS = [
  { folder: '07-api', traits: ['restApi'], capabilities: { storedOnServer: true } },
  { folder: '08-page', traits: [], capabilities: { storedOnServer: true } },
  { folder: '12-api', traits: ['restApi'], capabilities: { storedOnServer: true } },
]

const concluded = (samples) => conclude(sampleResults(samples), LESSONS)

test('a conclusion quotes the figures and names their lessons', () => {
  const [conclusion, ...others] = concluded({
    '07-api': { 'tickBytes@100': 5, 'tickBytes@1000': 27 },
    '08-page': { 'tickBytes@100': 5, 'tickBytes@1000': 28 },
    '12-api': { 'tickBytes@100': 1.2, 'tickBytes@1000': 1.2 },
  })
  expect(conclusion).toContain('moves 27 to 28 KB in 07 and 08. It moves 1.2 KB in 12,')
  expect(others).toEqual([])
})

test('a claim that the figures do not bear out is left out', () => {
  const withPageRate = (rate) =>
    concluded({
      '07-api': { 'requestsPerSecond@100': 400 },
      '08-page': { 'requestsPerSecond@100': rate },
    })
  expect(withPageRate(50)).toEqual([expect.stringContaining('JSON more cheaply')])
  expect(withPageRate(500)).toEqual([])
  expect(concluded({ '07-api': { 'clickToPaint@1000': 250 } })).toEqual([])
})
