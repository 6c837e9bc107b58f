import fs from 'node:fs'
import path from 'node:path'
import { pathThrough } from '../../workshop/catalogue/graph'
import { findLesson, listLessons } from '../../workshop/catalogue/lessons'
import { readDiffRequest } from '../../workshop/diff/request'
import { contrastWith } from '../../workshop/site/compare/experiments'
import { lessonJson, writeFiles } from '../workshop/support/workbook'
import { expect, expectAccessible, sampleTest } from './support/fixtures'
import { makeSampleWorkbook } from './support/sample-workbook'
import { startSite } from './support/site'

const remembers = { survivesReload: true }

// 01 ─ 02 ─ 03 ─ 04 ─ 07
//           ├─ 10
//           └─ 12 ─ 15
const GRAPH = {
  '01-first': { follows: null },
  '02-second': { follows: '01' },
  '03-third': { follows: '02' },
  '04-fourth': { follows: '03', capabilities: remembers },
  '07-auth': { follows: '04', basedOn: '02', capabilities: remembers },
  '10-side': { follows: '03' },
  '12-other': { follows: '03' },
  '15-further': { follows: '12', capabilities: remembers },
}

const test = sampleTest.extend({
  sample: [
    async ({}, use, { parallelIndex, project }) => {
      const root = path.join(project.outputDir, `graph ${parallelIndex}`)
      makeSampleWorkbook(root, Object.keys(GRAPH))
      for (const [folder, fields] of Object.entries(GRAPH)) {
        const file = lessonJson({ title: folder.slice(3), router: 'pages', ...fields })
        writeFiles(root, { [`lessons/${folder}/lesson.json`]: file })
      }
      const site = await startSite(root)
      await use(site)
      await site.stop()
      fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 })
    },
    { scope: 'worker', timeout: 180_000 },
  ],
})

// The site starts no app for a prefetch, and these tests need none.
test.use({ extraHTTPHeaders: { 'sec-purpose': 'prefetch' } })

test('the pager follows the graph, and offers the branches', async ({ page }) => {
  const pager = page.getByRole('navigation', { name: 'Previous and next' }).getByRole('link')
  for (const [id, links] of [
    ['01', ['Next 02 second']],
    ['07', ['Previous 04 fourth']],
    ['10', ['Previous 03 third']],
    ['12', ['Previous 03 third', 'Next 15 further']],
    [
      '03',
      [
        'Previous 02 second',
        'Next 04 fourth',
        'Or take a branch 10 side',
        'Or take a branch 12 other',
      ],
    ],
  ]) {
    await page.goto(`/lessons/${id}`)
    await expect(pager).toHaveText(links)
  }
  await expectAccessible(page)
  await pager.last().click()
  await expect(page).toHaveURL('/lessons/12-other')
})

test('the changes of a lesson are those since its base', async ({ page }) => {
  await page.goto('/lessons/07')
  await page.getByRole('link', { name: 'Changes since 02' }).click()
  await expect(page.locator('del')).toContainText('App 02-second')
  await page.getByRole('link', { name: 'Side by side' }).click()
  await expect(page).toHaveURL('/compare?a=02&b=07')
})

test('the home page maps the path, with each branch at the lesson that it follows', async ({
  page,
}) => {
  await page.goto('/')
  const cardsIn = (list) => list.locator('> li > .map-card').getByRole('link')
  const from = (id) => page.getByRole('list', { name: `Branches from lesson ${id}` })

  await expect(cardsIn(page.locator('.lesson-map'))).toHaveText([
    '01 first',
    '02 second',
    '03 third',
    '04 fourth',
    '07 auth',
  ])
  await expect(cardsIn(from('03'))).toHaveText(['10 side', '12 other'])
  await expect(cardsIn(from('12'))).toHaveText(['15 further'])
  // The routes name lessons that this workbook lacks.
  await expect(page.getByRole('heading', { name: 'Pick a route' })).toHaveCount(0)
  await expectAccessible(page)
})

test('the compare page completes a pair from the graph', async ({ sample }) => {
  for (const [query, pair] of [
    ['', 'a=01&b=02'],
    ['b=07', 'a=02&b=07'],
    ['b=10', 'a=03&b=10'],
    ['b=01', 'a=02&b=01'],
    ['a=03', 'a=03&b=04'],
    ['a=12', 'a=12&b=15'],
    ['a=10', 'a=10&b=03'],
  ]) {
    const { headers } = await sample.request(`/compare?${query}`)
    expect(headers.location, query).toBe(`/compare?${pair}`)
  }
})

test('an experiment pairs a lesson with the nearest that differs', ({ sample }) => {
  const lessons = listLessons(sample.root)
  const pairs = lessons.map((lesson) => contrastWith(lesson, 'survivesReload', lessons))
  expect(pairs.map(({ a, b }) => `${a.id} ${b.id}`)).toEqual([
    '01 04',
    '02 04',
    '03 04',
    '03 04',
    '03 07',
    '04 10',
    '12 15',
    '12 15',
  ])
})

test('the path through a lesson, which orders the exercises, skips other branches', ({
  sample,
}) => {
  const lessons = listLessons(sample.root)
  const through = (id) => pathThrough(findLesson(id, lessons), lessons).map(({ id }) => id)
  expect(through('02')).toEqual(['01', '02', '03', '04', '07'])
  expect(through('12')).toEqual(['01', '02', '03', '12', '15'])
})

test('the diff tells a second lesson from a path', ({ sample }) => {
  function read(...args) {
    const { before, after, path } = readDiffRequest(args, listLessons(sample.root))
    return [before.id, after.id, path]
  }
  expect(read('07')).toEqual(['02', '07', ''])
  expect(read('15', 'cart')).toEqual(['12', '15', 'cart'])
  expect(read('07', 'features/auth')).toEqual(['02', '07', 'features/auth'])
  expect(read('04', 'auth')).toEqual(['04', '07', ''])
  expect(read('04', './lessons/07-auth/')).toEqual(['04', '07', ''])
  expect(read('04', '07', 'auth')).toEqual(['04', '07', 'auth'])
  expect(() => read('04', '98')).toThrow('There is no lesson "98"')
})
