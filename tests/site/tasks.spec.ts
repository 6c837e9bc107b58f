import fs from 'node:fs'
import path from 'node:path'
import { isBuildOutput } from '../../workshop/catalogue/app-files'
import { hasMinimal } from '../../workshop/catalogue/lesson-apps'
import { findLesson, isLessonBranch, listLessons } from '../../workshop/catalogue/lessons'
import { approachOf } from '../../workshop/site/tasks/approach'
import { featuredIn } from '../../workshop/site/tasks/selection'
import { TASKS } from '../../workshop/site/tasks/tasks'
import { expect, expectAccessible, test } from './support/fixtures'

const lessons = listLessons()
test.skip(isLessonBranch(lessons), 'needs the other lessons')

test('a task shows each lesson’s own lines, or says why it has none', async ({ page }) => {
  await page.goto('/tasks/add-to-cart?lessons=03,01')
  const columns = page.getByRole('article')
  await expect(columns.getByRole('heading', { level: 2 })).toHaveText([
    '03 Redux Toolkit',
    '01 useState',
  ])
  await expect(columns.first()).toContainText('state.items.push({ productId, quantity: 1 })')
  await expect(columns.first()).toContainText(
    'onAdd={(productId) => dispatch(productAdded(productId))}',
  )
  await expect(columns.first()).not.toContainText('cartEmptied')

  const wrapper = page.getByRole('checkbox', { name: /^04/ })
  await wrapper.press('Space')
  await expect(page).toHaveURL('/tasks/add-to-cart?lessons=01,03,04')
  await expect(wrapper).toBeFocused()
  await expect(columns.last()).toContainText('Same code as 03')

  await page.getByRole('link', { name: 'Survive a reload' }).click()
  await page.getByRole('checkbox', { name: /^10/ }).check()
  await expect(page).toHaveURL('/tasks/survive-a-reload?lessons=01,03,04,10')
  await expect(columns.first()).toContainText('Cannot do this')
  await expectAccessible(page)
})

test('the workbook’s own lessons describe the optional tasks too', () => {
  for (const lesson of lessons.filter(({ number }) => number <= 17)) {
    const missing = TASKS.filter((task) => approachOf(lesson, task).kind === 'undescribed')
    expect(missing, lesson.folder).toEqual([])
  }
})

test('a task says what a lesson leaves out, and links to shared code', async ({ page }) => {
  await page.goto('/tasks/search-and-page?lessons=12,17')
  await expect(page.getByRole('article')).toContainText(['Not in this lesson', 'keepPreviousData'])

  await page.goto('/tasks/keep-a-filter-in-the-url?lessons=01')
  await page.getByRole('link', { name: '@shared/ui/hooks/use-todo-filter.ts' }).click()
  await expect(page).toHaveURL(/\/source\/shared\/ui\/hooks\/use-todo-filter\.ts#L\d+$/)
  await expect(page.getByRole('main')).toContainText('export function pushFilter')
})

test('the smallest versions stand in a row, and can be picked without JavaScript', async ({
  browser,
  site,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(site.url)
  await page
    .getByRole('navigation', { name: 'Site' })
    .getByRole('link', { name: 'By task' })
    .click()
  await expect(page.getByRole('link', { name: /^Run / })).toHaveCount(
    lessons.filter(hasMinimal).length,
  )
  const columns = page.getByRole('article')
  expect((await columns.last().boundingBox()).y).toBe((await columns.first().boundingBox()).y)

  await page.goto(`${site.url}/tasks?lessons=01`)
  await page.getByRole('checkbox', { name: /^08/ }).press('Space')
  await page.getByRole('button', { name: 'Show these' }).press('Enter')
  await expect(page).toHaveURL(`${site.url}/tasks?lessons=01,08`)
  await expect(columns).toContainText(['useState(', "'use server'"])
  await page.close()
})

test('an untidy address is tidied, and what is unknown is named', async ({ site }) => {
  const untidy = await site.request('/tasks/Add%20To%20Cart/?lessons=+3,,03;ZUSTAND&lessons=1')
  expect(untidy.headers.location).toBe('/tasks/add-to-cart?lessons=03,10,01')

  for (const [address, status, message] of [
    ['/tasks/fly', 404, '/tasks/add-to-cart'],
    ['/tasks/set-up?lessons=1,99', 200, 'There is no lesson “99”'],
    ['/tasks?lessons=%3Cb%3E', 404, 'There is no lesson “&lt;b&gt;”'],
    ['/tasks/set-up?lessons=', 200, 'Choose one or more'],
  ]) {
    const reply = await site.request(address)
    expect([reply.status, reply.body], address).toEqual([status, expect.stringContaining(message)])
  }
})

test('a copy of a lesson has its tasks, under a new number or alone on a git branch', () => {
  const original = findLesson('03')
  for (const folder of ['20-anything', 'current']) {
    const root = test.info().outputPath(folder)
    const dir = path.join(root, 'lessons', folder)
    fs.cpSync(original.dir, dir, {
      recursive: true,
      filter: (file) => !isBuildOutput(path.basename(file)),
    })
    const fields = {
      title: 'A copy',
      summary: 'A copy.',
      router: 'app',
      follows: null,
      name: original.folder,
    }
    fs.writeFileSync(path.join(dir, 'lesson.json'), JSON.stringify(fields))

    for (const task of TASKS) {
      const [copy] = featuredIn(task, listLessons(root))
      expect(approachOf(copy, task)).toEqual(approachOf(original, task))
    }
  }
})
