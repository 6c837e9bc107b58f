import { findOwner } from '../../../../workshop/contract/seed'
import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'

const IN_CARTS = /<h3>Mug<\/h3><p[^>]*>In (\d+) cart/

/** The number of carts with a mug, as the server's next ranking gives it. */
async function cartsWithMug(page) {
  const [, carts] = IN_CARTS.exec(await serverHtml(page, '/popular')) ?? []
  expect(carts, 'The ranking should have the mug').toBeDefined()
  return Number(carts)
}

test('a write shows in the very next ranking, which is then shared', async ({ app, page, sql }) => {
  const owner = await findOwner(app, sql)
  const stored = async () => {
    const mugs = 'SELECT FROM "CartItem" WHERE "productId" = 9 AND starts_with("ownerId", $1)'
    return (await sql(mugs, [owner.replace(/:.*/, ':')])).length
  }
  await cartsWithMug(page)

  await app.open('/cart')
  for (const change of [app.cart.add, app.cart.remove]) {
    await change('Mug')
    await app.saved()
    expect(
      await cartsWithMug(page),
      'Whoever adds or removes a product should see that in the very next ranking',
    ).toBe(await stored())
  }

  // No action makes this change, so only a new query can see it.
  const before = await stored()
  await sql('INSERT INTO "CartItem" VALUES ($1, 9, 1)', [owner])
  const after = await cartsWithMug(page)
  await sql('DELETE FROM "CartItem" WHERE "ownerId" = $1', [owner])
  expect(after, 'A second visit should get the cached ranking').toBe(before)
})
