import path from 'node:path'
import { expect, test } from '@playwright/test'
import { id, lacks, needs, once, tags, whereDiffers } from '../../workshop/contract/tags'
import { groupStages, planRun } from '../../workshop/testing/plan'
import { lessonsFor, problemWith } from '../../workshop/testing/selection'
import { writeFiles } from './support/workbook'

test('--all adds the stages of the workshop’s own tools, and --skip leaves stages out', () => {
  const lessons = [
    { folder: '01-one', number: 1 },
    { folder: '03-three', number: 3 },
  ]
  const stages = (...args) => planRun(args, lessons, ['docs', 'site']).stages

  expect(stages()).toEqual(['unit', 'build', 'e2e', 'docs'])
  expect(stages('--all')).toEqual(['unit', 'build', 'e2e', 'docs', 'site'])
  expect(stages('--all', '--skip', 'Unit, build,e2e')).toEqual(['docs', 'site'])
  expect(stages('--only', 'site')).toEqual(['site'])
  expect(() => stages('--skip', 'sight')).toThrow('There is no stage "sight"')
  expect(() => stages('3', '--all')).toThrow('Give it or a lesson, not both')
})

test('the stages of the lessons’ suite share one run', () => {
  const runs = (...stages) => groupStages(stages).map((run) => run.join('+'))

  expect(runs('build', 'e2e', 'slow', 'load', 'site')).toEqual(['build', 'e2e+slow+load', 'site'])
  expect(runs('unit', 'load')).toEqual(['unit', 'load'])
})

test('tags choose the lessons that a test runs on', ({}, testInfo) => {
  const lessons = [
    ['a', 'one', [], {}],
    ['b', 'one', ['restApi'], { storedOnServer: true }],
    ['c', 'two', ['restApi'], { storedOnServer: false }],
  ].map(([folder, store, traits, capabilities]) => {
    const dir = path.join(testInfo.outputDir, folder)
    writeFiles(dir, { 'store/store.ts': store, 'store-names.ts': folder })
    return { folder, dir, traits, capabilities }
  })
  const runsOn = ({ tag }) => lessonsFor(tag, lessons).map(({ folder }) => folder)
  const problem = ({ tag }) => problemWith(tag, lessons)

  expect(runsOn(id('any'))).toEqual(['a', 'b', 'c'])
  expect(runsOn(needs('restApi', 'storedOnServer'))).toEqual(['b'])
  expect(runsOn(lacks('storedOnServer'))).toEqual(['a', 'c'])
  expect(runsOn(tags(once, needs('restApi')))).toEqual(['b'])
  expect(runsOn(whereDiffers('store'))).toEqual(['a', 'c'])
  expect(runsOn(tags(whereDiffers('store'), needs('restApi')))).toEqual(['b', 'c'])

  expect(problem(whereDiffers('store/store.ts'))).toBeUndefined()
  expect(problem(lacks('restAPI'))).toContain('names "restAPI"')
  expect(problem(needs('accounts'))).toContain('runs on no lesson')
  expect(problem(whereDiffers('stores'))).toContain('"stores", which no lesson has')
})
