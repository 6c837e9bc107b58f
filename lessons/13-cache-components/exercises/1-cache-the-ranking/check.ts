import { findOwner } from '../../../../workshop/contract/seed'
import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'

test('the page streams', async ({ page }) => {
  // A part that is ready in time needs no fallback, so this request bypasses the cache.
  const answer = await page.request.get('/popular', { headers: { 'cache-control': 'no-cache' } })
  const first = /class="placeholder loading"|data-testid="popular-product"/.exec(
    await answer.text(),
  )
  expect(
    first?.[0].includes('loading') ? 'the fallback' : 'the ranking',
    'The page should send its fallback before the ranking',
  ).toBe('the fallback')
})

const IN_CARTS = /<h3>Mug<\/h3><p[^>]*>In (\d+) cart/

/** The number of carts with a mug, as the server's next ranking gives it. */
async function cartsWithMug(page) {
  const [, carts] = IN_CARTS.exec(await serverHtml(page, '/popular')) ?? []
  expect(carts, 'The ranking should have the mug').toBeDefined()
  return Number(carts)
}

test('the ranking is cached, and a write does not expire it', async ({ app, page }) => {
  await app.open('/cart')
  // As a hard reload does, this makes a new entry, whose minute cannot end during the test.
  await page.request.get('/popular', { headers: { 'cache-control': 'no-cache' } })
  const before = await cartsWithMug(page)
  await app.cart.add('Mug')
  await app.saved()
  const after = await cartsWithMug(page)
  await app.cart.remove('Mug')
  await app.saved()

  expect(after, 'The ranking should come from the cache, even after a write').toBe(before)
})

/** Whether the server's next page suggests the notebook, as it does for any empty cart. */
async function suggestsNotebook(page) {
  const [, names] =
    /data-testid="suggestions">([^<]*)/.exec(await serverHtml(page, '/popular')) ?? []
  expect(names, 'The page should have suggestions').toBeDefined()
  return names.includes('Notebook')
}

test('a write expires its writer’s suggestions, and nobody else’s', async ({
  app,
  page,
  sql,
  newVisitor,
}) => {
  const owner = await findOwner(app, sql)
  await app.open('/cart')
  await suggestsNotebook(page)

  const emptyCart = () => page.getByRole('button', { name: 'Empty cart' }).click()
  for (const change of [app.cart.add, app.cart.remove, app.cart.add, emptyCart]) {
    await change('Notebook')
    await app.saved()
    expect(
      await suggestsNotebook(page),
      'Whoever changes their cart should see that in their very next suggestions',
    ).toBe(change !== app.cart.add)
  }

  // No action makes this change, so only a new query can see it.
  await sql('INSERT INTO "CartItem" VALUES ($1, 1, 1)', [owner])
  const second = await suggestsNotebook(page)
  const other = await newVisitor()
  await other.open('/cart')
  await other.cart.add('Mug')
  await other.cart.remove('Mug')
  await other.saved()
  const third = await suggestsNotebook(page)
  await sql('DELETE FROM "CartItem" WHERE "ownerId" = $1', [owner])

  expect(second, 'A second visit should get the cached suggestions').toBe(true)
  expect(third, 'Another visitor’s write should not expire your suggestions').toBe(true)
})
