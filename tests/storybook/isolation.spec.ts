import { expect, test } from '@playwright/test'
import { openPreview } from './support/preview'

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

test('a story leaves no storage, cookie, message or filter behind', async ({ context }) => {
  const { page, show } = await openPreview(context)
  await show('lessons-06-cookies--cart')
  expect(await stored(page)).toContainEqual(expect.stringMatching(/\.cart$/))
  await page.getByRole('link', { name: 'Todos' }).click()
  await page.getByLabel('New todo').fill('Stay here')
  await page.keyboard.press('Enter')
  await page.getByRole('link', { name: 'Active' }).click()
  await page.getByLabel('New todo').press('Enter')
  await expect(page.getByTestId('message')).toContainText('blank')
  expect(await stored(page)).toContainEqual(expect.stringMatching(/:todos$/))
  expect(page.url()).toContain('filter=active')

  await show(QUIET_STORY)

  expect(await stored(page)).toEqual([])
  await expect(page.getByTestId('message')).toBeEmpty()
  expect(page.url()).not.toContain('filter')
})

test('two stories that are open at once do not hear of each other', async ({ context }) => {
  const [first, second] = [await openPreview(context), await openPreview(context)]
  await first.show('lessons-05-redux-persist--counter')
  await second.show('lessons-05-redux-persist--after-a-reload')

  await button(first.page, 'Reload').click()

  await expect(first.page.getByTestId('count')).toHaveText('9')
  await expect(second.page.getByTestId('count')).toHaveText('1')
})

for (const lesson of ['07-rtk-query', '08-server-actions']) {
  test(`queued writes of ${lesson} do not reach the next story`, async ({ context }) => {
    const { page, show, emit } = await openPreview(context)
    const storyId = `lessons-${lesson}--counter`
    await show(storyId)
    await emit('updateStoryArgs', { storyId, updatedArgs: { delay: 3000 } })
    await button(page, 'Add').click({ clickCount: 3 })
    await expect(page.getByTestId('count')).toHaveText('18')
    await expect(page.getByTestId('saving')).toBeVisible()

    const newPage = page.waitForEvent('load')
    await emit('setCurrentStory', { storyId: `lessons-${lesson}--cart`, viewMode: 'story' })
    await newPage

    await expect(page.getByTestId('cart-total')).toHaveText('$73.00')
    await expect(page.getByTestId('saving')).toBeHidden()
    await expect(page.getByTestId('header-count')).toHaveText('0')
  })
}

test('on a docs page, each story starts empty', async ({ context }) => {
  const { page, show, takeProblems } = await openPreview(context)
  await show('lessons-06-cookies--docs', 'docs')
  await expect(page.getByText('Only the server is stood in for.')).toBeVisible()
  await button(page, 'Add').click()
  await expect(page.getByTestId('header-count')).toHaveText('1')

  await button(page, 'Cart').click()

  await expect(page.getByTestId('cart-total')).toHaveText('$0.00')
  await expect(page.getByTestId('header-count')).toHaveText('0')
  expect(takeProblems()).toEqual([])
})
