import { expect, test } from './support/fixtures'
import { lessonWith, openScene } from './support/live'

test('coming from the other iframe is a return to the tab, and coming from the site is not', async ({
  page,
}) => {
  const lesson = lessonWith('prefetchedQueries')
  const { first, second } = await openScene(page, lesson, 'path=/counter&second=tab')
  for (const tab of [first, second]) await expect(tab.html).toHaveAttribute('data-ready')
  const heard = await first.html.evaluateHandle(() => {
    const heard = []
    addEventListener('focus', () => heard.push('focus'))
    return heard
  })

  await first.counter.count.click()
  await page.getByRole('heading', { level: 1 }).click()
  await first.counter.count.click()
  expect(await heard.jsonValue()).toEqual([])

  const stored = page.waitForResponse(
    (response) => response.url().endsWith('/api/counter') && response.request().method() === 'POST',
  )
  await second.counter.press('Add')
  await stored
  await first.counter.count.click()
  await expect(first.counter.count).toHaveText('1')
  expect(await heard.jsonValue()).toEqual(['focus'])
})
