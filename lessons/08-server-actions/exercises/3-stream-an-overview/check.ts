import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'

/** Each card of the page, by its title: when its report was started and read, and what it says. */
async function readCards(page) {
  const html = await serverHtml(page, '/overview')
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
  return cards
}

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

  const { 'Your cart': cart, 'Your todos': todos } = await readCards(page)
  const overlap = cart.started < todos.read && todos.started < cart.read
  expect(
    overlap ? 'together' : 'one after the other',
    'The cart and the todos should be read together',
  ).toBe('together')
})

test('one part is static, one is revalidated and two are read for each request', async ({
  page,
}) => {
  test.slow()
  const first = await readCards(page)
  const seen = [first]
  const catalogueTimes = () => new Set(seen.map((cards) => cards.Catalogue.read)).size
  // A reading is kept for three seconds and a request takes one, so some requests share a reading.
  while (seen.length < 12 && (catalogueTimes() < 2 || catalogueTimes() === seen.length))
    seen.push(await readCards(page))

  const readings = (title) => new Set(seen.map((cards) => cards[title].read)).size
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

test('each visitor sees their own figures', async ({ app, page, newVisitor }) => {
  await app.open('/cart')
  await app.cart.add('Mug')
  await app.saved()
  await app.open('/overview')
  await expect(
    page.getByRole('main'),
    'The overview should count this visitor’s mug',
  ).toContainText('Units: 1')

  const stranger = await newVisitor()
  expect(
    (await readCards(stranger.page))['Your cart'].text,
    'Another visitor’s overview should not',
  ).toBe('Units: 0')
})
