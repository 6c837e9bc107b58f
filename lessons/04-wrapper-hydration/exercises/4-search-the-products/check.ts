import { expect, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'
import { recordRequests } from '../../../../workshop/contract/probes/requests'

test('the route searches, and refuses what it does not take', async ({ request }) => {
  const names = async (query) =>
    (await (await request.get(`/api/products${query}`)).json()).data?.map(({ name }) => name)
  expect(
    await names('?search=%20PEN%20'),
    'A search for " PEN " should find the products whose name contains it',
  ).toEqual(['Pencil', 'Fountain pen'])
  expect(
    await names('?search=.'),
    'A search for "." should be plain text, and find nothing',
  ).toEqual([])
  expect((await names(''))?.length, 'No search should give all twelve products').toBe(12)
  expect((await request.head('/api/products')).status(), 'HEAD should be allowed').toBe(200)

  const twice = await request.get('/api/products?search=a&search=b')
  expect(twice.status(), 'A search given twice should be a 400').toBe(400)
  expect(await twice.json(), 'A failure should have a message').toMatchObject({
    error: { message: expect.any(String) },
  })

  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE']) {
    const response = await request.fetch('/api/products', { method })
    expect(response.status(), `${method} should be a 405`).toBe(405)
    expect(
      response.headers().allow ?? 'no Allow header',
      'A 405 should name GET in Allow',
    ).toContain('GET')
  }
})

test('the page asks the route, and keeps its search in the store', async ({ app, page }) => {
  const field = page.getByLabel('Product name')
  const results = page.getByTestId('result')
  const redux = await watchRedux(page)
  const isForPen = (url) => new URL(url).searchParams.get('search') === 'pen'
  let release
  const released = new Promise((resolve) => (release = resolve))
  await test.step('Hold the request that searches for “pen”', () =>
    page.route(isForPen, (route) => released.then(() => route.continue())))
  const requests = recordRequests(page, '/api/products')
  await app.open('/search')

  await field.fill('pen')
  await expect.poll(() => requests().join(), 'Typing should ask the route').toContain('search=pen')
  await field.fill('lamp')
  await expect(results, 'The page should show what the route found').toHaveText(['Desk lamp'])
  await test.step('Let the request for “pen” through', async () => release())
  await expect.poll(requests.pending, 'The earlier request should end').toBe(0)

  await expect(
    results,
    'A slow answer to an earlier search should not replace a later one',
  ).toHaveText(['Desk lamp'])
  expect(await redux.text(), 'The store should hold the results').toContain('Desk lamp')
  await results.getByRole('link').click()
  await expect(
    page.getByRole('heading', { level: 1 }),
    'A result should link to its product',
  ).toHaveText('Desk lamp')
  await page.goBack()
  await expect(field, 'Back should find the text still there').toHaveValue('lamp')
  await expect(results, 'Back should find the results still there').toHaveText(['Desk lamp'])
})
