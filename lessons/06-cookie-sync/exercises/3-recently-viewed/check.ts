import {
  expect,
  expectAtOnce,
  serverHtml,
  test,
} from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

const inHtml = async (page) =>
  /data-testid="recent">([^<]*)/.exec(await serverHtml(page, '/cart'))?.[1] ?? 'an error page'

test('visits are kept in a slice and its cookie, and the server shows them', async ({
  app,
  page,
  context,
  lesson,
  baseURL,
  newTab,
}) => {
  const redux = await watchRedux(page)
  const other = await newTab()
  await other.open('/cart')
  await app.open('/cart')
  for (const name of ['Ruler', 'Mug', 'Fern', 'Eraser', 'Fern']) {
    await page.getByRole('link', { name, exact: true }).click()
    await expect(
      page.getByRole('heading', { level: 1 }),
      'The link should open its product',
    ).toHaveText(name)
    await app.goTo('Cart')
  }

  const recent = 'Fern, Eraser, Mug'
  await expectAtOnce(
    page.getByTestId('recent'),
    'The line should show the last three products, newest first and each once',
  ).toHaveText(recent)
  expect(Object.keys(await redux.state()), 'The store should have a slice named recent').toContain(
    'recent',
  )
  expect(await inHtml(page), 'The server’s HTML should have the same line').toBe(recent)
  await expect(other.page.getByTestId('recent'), 'A second tab should follow').toHaveText(recent)

  const name = `${lesson.folder}.recent`
  const cookie = (await context.cookies()).find((cookie) => cookie.name === name)
  expect(
    cookie?.value ?? 'no such cookie',
    `The cookie ${name} should hold the id of the fern, 11`,
  ).toContain('11')
  expect(cookie.value, 'The cookie should hold no names').not.toMatch(/fern/i)

  const forgeries = [
    [
      cookie.value.replace('11', '999'),
      'Eraser, Mug',
      'An id that is not in the catalogue should be left out',
    ],
    [
      cookie.value.slice(0, -6),
      'nothing yet',
      'A cookie that is cut short should be a fresh start',
    ],
    ['7', 'nothing yet', 'A cookie of the wrong shape should be a fresh start'],
  ]
  for (const [value, line, rule] of forgeries) {
    await test.step(`Set the cookie to ${value}`, () =>
      context.addCookies([{ name, value, url: baseURL }]))
    expect(await inHtml(page), rule).toBe(line)
  }
})
