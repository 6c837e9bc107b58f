import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'

/** The cards of every request so far. The last test compares them, and so has less to wait for. */
const seen = []

/** Each card of the page, by its title: when its report was started and read, and what it says. */
function cardsIn(html) {
  const found = html.matchAll(
    /data-report="([^"]+)" data-started="(\d+)" data-read="(\d+)".*?<p>(.*?)<\/p>/g,
  )
  const cards = Object.fromEntries(
    [...found].map(([, title, started, read, text]) => [
      title,
      { started: +started, read: +read, text },
    ]),
  )
  expect(Object.keys(cards).sort(), 'The page should have all four reports').toEqual([
    'Catalogue',
    'Shop',
    'Your cart',
    'Your todos',
  ])
  seen.push(cards)
  return cards
}

const readCards = async (page) => cardsIn(await serverHtml(page, '/overview'))

test('the page streams, and reads the visitor’s reports at the same time', async ({ page }) => {
  const html = await serverHtml(page, '/overview')
  const order = html.match(/<h1>Overview|>Loading a report|data-report="Your/g) ?? []
  const names = order
    .slice(0, 2)
    .map((part) =>
      part.includes('h1') ? 'heading' : part.includes('Loading') ? 'loading card' : 'report',
    )
  expect(
    names,
    'The page should send its heading and a loading card before any of the visitor’s reports',
  ).toEqual(['heading', 'loading card'])

  const { 'Your cart': cart, 'Your todos': todos } = cardsIn(html)
  const overlap = cart.started < todos.read && todos.started < cart.read
  expect(
    overlap ? 'together' : 'one after the other',
    'The cart and the todos should be read together',
  ).toBe('together')
})

test('each visitor sees their own figures', async ({ app, page, newVisitor }) => {
  const shopper = await newVisitor({ javaScriptEnabled: false })
  await shopper.open('/cart')
  await shopper.cart.add('Mug')
  await expect(shopper.cart.lines, 'The mug should be in the cart').toHaveCount(1)
  expect(
    (await readCards(shopper.page))['Your cart'].text,
    'The overview should count this visitor’s mug',
  ).toBe('Units: 1')

  await app.open('/overview')
  await expect(page.getByRole('main'), 'Another visitor’s overview should not').toContainText(
    'Units: 0',
  )
})

test('one part is static, one is revalidated and two are read for each request', async ({
  page,
}) => {
  test.slow()
  const readings = (title) => new Set(seen.map((cards) => cards[title].read)).size
  // The earlier requests were other visitors'. A report kept for each visitor shows only in a repeat.
  await readCards(page)
  await readCards(page)
  // A reading is kept for three seconds and a request takes one, so some requests share a reading.
  while (seen.length < 12 && [1, seen.length].includes(readings('Catalogue'))) await readCards(page)

  expect(readings('Shop'), `${seen.length} requests should share one reading of the shop`).toBe(1)
  expect(
    readings('Catalogue'),
    'The catalogue should be read again after three seconds',
  ).toBeGreaterThan(1)
  expect(
    readings('Catalogue'),
    `${seen.length} requests should share readings of the catalogue`,
  ).toBeLessThan(seen.length)
  for (const title of ['Your cart', 'Your todos']) {
    expect(readings(title), `${title} should be read for each of ${seen.length} requests`).toBe(
      seen.length,
    )
  }
})
