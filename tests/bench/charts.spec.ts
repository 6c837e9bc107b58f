import { expect, test } from '@playwright/test'
import { barsOf } from '../../workshop/site/figures/bars'
import { CHARTS } from '../../workshop/site/figures/charts'
import { sampleResults } from './sample'

const lesson = (folder, storedOnServer) => ({
  folder,
  title: folder,
  capabilities: { storedOnServer },
})

test('a lesson without a figure says why, and the floor comes last', () => {
  const chart = { ...CHARTS.find(({ metric }) => metric === 'serverMemory'), floor: 'empty' }
  const lessons = [lesson('01-local', false), lesson('07-api', true), lesson('10-new', true)]
  const results = sampleResults({
    empty: { serverMemory: 100 },
    '07-api': { serverMemory: 200 },
    '08-removed': { serverMemory: 300 },
  })

  const bars = barsOf(chart, lessons, results)
  expect(bars.map(({ name, figure, absence }) => [name, figure?.median ?? absence])).toEqual([
    ['01-local', 'No state on the server'],
    ['07-api', 200],
    ['10-new', 'Not measured'],
    ['Empty app', 100],
  ])
})

test('a chart of the table tells a lesson without one from a lesson that was not measured', () => {
  const chart = CHARTS.find(({ metric }) => metric === 'tableJavascript')
  const lessons = [
    { folder: '08-plain', traits: [] },
    { folder: '16-table', traits: ['table'] },
  ]

  const bars = barsOf(chart, lessons, sampleResults({}))
  expect(bars.map(({ absence }) => absence)).toEqual(['Has no table', 'Not measured'])
})
