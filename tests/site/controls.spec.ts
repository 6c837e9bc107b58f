import { SLOW_DATABASE_DELAY } from '../../workshop/site/apps/scene'
import { devTest, expect, expectAccessible, test } from './support/fixtures'
import { appIn, lessonWith, openScene } from './support/live'

/** The count in the database, asked for with the page's cookies and past the controls. */
async function storedCount(page, site, lesson) {
  const answer = await page.request.get(`http://localhost:${site.port + lesson.number}/api/counter`)
  return (await answer.json()).data.count
}

async function expectCount(app, count) {
  await expect(app.html).toHaveAttribute('data-ready')
  await expect(app.counter.count).toHaveText(String(count))
}

test('held requests are released in any order, failed, or lose their answer', async ({
  page,
  site,
}) => {
  const lesson = lessonWith('apiCache')
  const stored = () => storedCount(page, site, lesson)
  const { first, second, held, flip, decide } = await openScene(
    page,
    lesson,
    'path=/counter&hold=on',
  )
  await expectCount(first, 0)
  await flip('Second tab')
  await expectCount(second, 0)
  await expect(held).toHaveCount(0)

  await test.step('a later write overtakes an earlier one', async () => {
    await first.counter.press('Add')
    await second.counter.press('Reset')
    await expect(held).toHaveText([/POST.*First tab.*“Add”/, /POST.*Second tab.*“Reset”/])
    await expectCount(first, 1)
    expect(await stored()).toBe(0)
    await expectAccessible(page)

    await decide(/POST.*Second tab/, 'Release')
    await expect(held).toHaveText([/POST.*First tab/, /GET.*Second tab/])
    await decide(/POST.*First tab/, 'Release')
    await decide(/GET.*First tab/, 'Release')
    expect(await stored()).toBe(1)
  })

  await test.step('an answer arrives out of date', async () => {
    await decide(/GET.*Second tab/, 'Release')
    await expect(held).toHaveCount(0)
    await expectCount(second, 0)
  })

  await test.step('a failed write is not stored', async () => {
    await first.counter.press('Add')
    await expectCount(first, 2)
    await decide(/POST/, 'Fail')
    await expect(first.message).toContainText('on purpose')
    await expectCount(first, 1)
    await decide(/GET/, 'Release')
    expect(await stored()).toBe(1)
  })

  await test.step('a write whose answer is lost is stored, once', async () => {
    await first.counter.press('Add')
    await decide(/POST/, 'Lose answer')
    await expect(first.message).toContainText('did not answer')
    await expectCount(first, 1)
    expect(await stored()).toBe(2)
  })

  await expect(held).toHaveText([/GET/])
  await flip('Hold requests')
  await expectCount(first, 2)
  await expect(page).toHaveURL(/\?path=%2Fcounter&second=tab$/)
})

test('offline, nothing reaches the server and no page loads', async ({
  page,
  site,
  expectedErrors,
}) => {
  const lesson = lessonWith('apiCache')
  const { first, flip, press } = await openScene(page, lesson, 'path=/counter&offline=on')
  await expectCount(first, 0)
  await first.counter.press('Add')
  await expect(first.message).toContainText('did not answer')
  expect(await first.html.evaluate(() => navigator.onLine)).toBe(false)
  expect(await storedCount(page, site, lesson)).toBe(0)

  expectedErrors.push(/503/)
  await press('Reload the app')
  await expect(first.html).toContainText('The browser is offline')
  await flip('Offline')
  await expectCount(first, 0)
  await first.counter.press('Add')
  await expect.poll(() => storedCount(page, site, lesson)).toBe(1)
})

test("a frame shares the state of the app's own tab, and a second browser does not", async ({
  page,
  context,
  site,
}) => {
  const lesson = lessonWith('stateCookies')
  const port = site.port + lesson.number
  const { first, second, flip, press } = await openScene(page, lesson, 'path=/counter&second=tab')
  await expectCount(first, 0)
  await expectCount(second, 0)
  await first.counter.press('Add')
  await expectCount(second, 1)
  await first.follow('Todos')
  await first.todos.add('Milk')

  const tab = await context.newPage()
  await tab.goto(`http://localhost:${port}/todos`)
  await expect(appIn(tab).header).toHaveText(['1', '0', '1'])
  expect(await tab.evaluate(() => Object.hasOwn(document, 'cookie'))).toBe(false)
  await tab.close()

  await flip('Second browser')
  await expect(page).toHaveURL(/\?path=%2Ftodos&second=browser$/)
  await expect(second.html).toHaveAttribute('data-ready')
  await expect(second.header).toHaveText(['0', '0', '0'])
  await second.todos.add('Tea', 'Jam')
  await second.follow('Counter')
  await second.counter.apply('Add', 5)
  for (const [app, name] of [
    [second, 'Reload the second browser'],
    [first, 'Reload the app'],
  ]) {
    await app.html.evaluate((html) => html.setAttribute('data-before-reload', ''))
    await press(name)
    await expect(app.html).not.toHaveAttribute('data-before-reload')
    await expect(app.html).toHaveAttribute('data-ready')
  }
  await expect(second.header).toHaveText(['5', '0', '2'])
  await expect(first.header).toHaveText(['1', '0', '1'])

  await press('Start over')
  for (const app of [first, second]) {
    await expect(app.html).toHaveAttribute('data-ready')
    await expect(app.header).toHaveText(['0', '0', '0'])
  }

  // Only the site's own pages may use the proxy.
  for (const origin of [`http://localhost:${port}`, 'http://example.test', 'null']) {
    const options = { port, method: 'POST', headers: { origin } }
    expect((await site.request('/__workbook/forget', options)).status).toBe(403)
  }
})

devTest(
  'Server Actions work in a second browser, and a form is held with JavaScript off',
  async ({ page, expectedErrors }) => {
    const lesson = lessonWith('serverActions')
    const scene = await openScene(page, lesson, 'path=/counter&second=browser')
    const { first, second, held, flip, press, decide } = scene
    await expectCount(first, 0)
    await expectCount(second, 0)
    await second.counter.press('Add')
    await expectCount(second, 1)
    await expect(second.saving).toBeHidden()

    expectedErrors.push(/Blocked script execution .* sandboxed/, /503/)
    await flip('JavaScript off')
    for (const app of [first, second]) await expect(app.html).not.toHaveAttribute('data-ready')
    await expect(second.counter.count).toHaveText('1')
    await expect(first.counter.count).toHaveText('0')

    await flip('Hold requests')
    await first.html.getByRole('button', { name: 'Add', exact: true }).click({ noWaitAfter: true })
    await decide(/POST \/counter.*First tab/, 'Lose answer')
    await expect(first.html).toContainText('its answer was lost')
    await expect(held).toHaveCount(0)

    await flip('Slow database')
    await expect(page).toHaveURL(/db=slow/)
    await press('Reload the app')
    await expect(first.counter.count).toHaveText('1')
    const waited = await first.html.evaluate(
      () => performance.getEntriesByType('navigation')[0].responseEnd,
    )
    expect(waited).toBeGreaterThan(SLOW_DATABASE_DELAY * 0.9)
  },
)
