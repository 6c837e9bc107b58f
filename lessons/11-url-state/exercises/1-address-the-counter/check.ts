import {
  expect,
  expectAtOnce,
  serverHtml,
  test,
} from '../../../../workshop/exercises/checker/check'

const countIn = (html) => /data-testid="count"[^>]*>([^<]*)/.exec(html)?.[1]
const modifierIn = (html) => /aria-valuenow="([^"]*)"/.exec(html)?.[1]

test('the server reads the counter from the address, and refuses what breaks a rule', async ({
  page,
}) => {
  for (const [query, shown] of [
    ['count=2.5&modifier=3', ['2.5', '3']],
    ['count=2000000000&modifier=21', ['0', '1']],
    ['count=many&modifier=-1', ['0', '1']],
  ]) {
    const html = await serverHtml(page, `/counter?${query}`)
    expect(
      [countIn(html), modifierIn(html)],
      `The HTML of /counter?${query} should show ${shown.join(' and ')}`,
    ).toEqual(shown)
  }
})

test('the address is the only copy of the counter', async ({ app, page }) => {
  const param = (key) => () => new URL(page.url()).searchParams.get(key)
  await app.open('/counter')
  const steps = await page.evaluate(() => navigation.currentEntry.index)
  await app.counter.apply('Add', 17)
  await expect.poll(param('count'), 'Adding 17 should put count=17 in the address').toBe('17')
  await app.saved()
  expect(
    await page.evaluate(() => navigation.currentEntry.index),
    'A change should add no step to history',
  ).toBe(steps)

  await test.step('Change the query to count=5&modifier=6, with no reload', () =>
    page.evaluate(() => history.pushState(null, '', '?count=5&modifier=6')))
  await expectAtOnce(app.counter.count, 'The count should follow the address').toHaveText('5')
  await expectAtOnce(app.counter.modifier, 'The modifier should follow the address').toHaveValue(
    '6',
  )

  await app.goTo('Cart')
  await expect.poll(param('count'), 'A link should carry the count').toBe('5')
  await expect.poll(param('modifier'), 'A link should carry the modifier').toBe('6')
})
