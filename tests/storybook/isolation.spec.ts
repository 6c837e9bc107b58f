import { expect } from '@playwright/test'
import { openPreview, test } from './support/preview'

const QUIET_STORY = 'views-counter-counterview--initial'

async function stored(page) {
  const keys = await page.evaluate(() => Object.keys(localStorage))
  const cookies = await page.context().cookies()
  return [
    ...keys.filter((key) => !key.startsWith('@storybook')),
    ...cookies.map(({ name }) => name),
  ]
}

const button = (page, name) => page.getByRole('button', { name, exact: true })

test('a story leaves no storage, cookie, message or filter behind', async ({ preview }) => {
  const { page, show } = preview
  await show('lessons-06-cookies--cart')
  expect(await stored(page)).toContainEqual(expect.stringMatching(/\.cart$/))

  await show('lessons-10-zustand--todos')
  await page.getByRole('link', { name: 'Active' }).click()
  await expect(page.getByTestId('todo-title')).toHaveText(['Buy blue ink'])
  await page.getByLabel('New todo').press('Enter')
  await expect(page.getByTestId('message')).toContainText('blank')
  expect(await stored(page)).toContainEqual(expect.stringMatching(/:todos$/))
  expect(page.url()).toContain('filter=active')

  await show(QUIET_STORY)

  expect(await stored(page)).toEqual([])
  await expect(page.getByTestId('message')).toBeEmpty()
  expect(page.url()).not.toContain('filter')
})

test('two stories that are open at once do not share their storage', async ({ preview }) => {
  await preview.show('lessons-10-zustand--counter')
  const second = await openPreview(preview.page.context())

  await second.show('lessons-10-zustand--after-a-reload')

  await expect(preview.page.getByTestId('count')).toHaveText('9')
  await second.page.close()
})

for (const [lesson, story] of [
  ['07-rtk-query', 'saving'],
  ['08-server-actions', 'saving'],
  ['12-tanstack-query', 'saving'],
  ['15-offline', 'queued'],
]) {
  test(`unsent writes of ${lesson} do not reach the next story`, async ({ preview }) => {
    const { page, show } = preview
    await show(`lessons-${lesson}--${story}`)
    await page.getByLabel('New todo').fill('Stay here')
    await page.keyboard.press('Enter')
    await expect(page.getByTestId('todo-item')).toHaveCount(2)

    // Its own writes are sent after any that were left, and its play function waits for them.
    await show(`lessons-${lesson}--todos`)

    await expect(page.getByTestId('todo-title')).toHaveText(['Buy blue ink', 'Post the letter'])
  })
}

test('a write that fails as its story ends leaves no message', async ({ preview }) => {
  await preview.show('lessons-07-rtk-query--saving')

  await preview.show(QUIET_STORY)

  await expect(preview.page.getByTestId('message')).toBeEmpty()
})

test('on a docs page, each story starts empty', async ({ preview }) => {
  const { page, show } = preview
  await show('lessons-06-cookies--docs', 'docs')
  await button(page, 'Add').click()
  await expect(page.getByTestId('header-count')).toHaveText('1')

  await button(page, 'Cart').click()

  await expect(page.getByTestId('cart-total')).toHaveText('$73.00')
  await expect(page.getByTestId('header-count')).toHaveText('0')
})
