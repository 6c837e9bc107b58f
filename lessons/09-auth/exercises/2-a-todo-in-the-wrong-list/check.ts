import { signUp } from '../../../../workshop/contract/accounts'
import { expect, test } from '../../../../workshop/exercises/checker/check'

// All of this happens on the server, and pages without JavaScript open in half the time.
test.use({ javaScriptEnabled: false })

test('a page left open writes for nobody but the person it was made for', async ({
  app,
  page,
  context,
  newVisitor,
  sql,
}) => {
  const partner = await newVisitor({ javaScriptEnabled: false })
  await signUp(partner)
  const email = await signUp(app)
  const ownCookies = await context.cookies()

  /** Sends a todo from the open page, and tells whether it was stored in anybody's list. */
  async function send(title) {
    const unique = `${title} ${crypto.randomUUID().slice(0, 8)}`
    await app.todos.entry.fill(unique)
    await Promise.all([page.waitForEvent('load'), app.todos.entry.press('Enter')])
    const rows = await sql('SELECT FROM "Todo" WHERE title = $1', [unique])
    return rows.length > 0 ? 'stored' : 'not stored'
  }

  await app.open('/todos')
  expect(await send('An errand'), 'Someone who is signed in should still be able to save').toBe(
    'stored',
  )

  await test.step('Sign this browser in as the partner, as another tab would', async () =>
    context.addCookies(await partner.page.context().cookies()))
  expect(
    await send('Buy the birthday present'),
    'A page made for one person should not write to the next person’s list',
  ).toBe('not stored')
  await expect(app.message, 'The page should say so').toContainText('Nothing was saved')

  await test.step('Sign in as the first person again', () => context.addCookies(ownCookies))
  await app.open('/todos')
  await test.step('Revoke that session on the server', () =>
    sql('DELETE FROM "Session" USING "User" WHERE "User".id = "userId" AND email = $1', [email]))
  expect(
    await send('Book the table'),
    'A page whose session has ended should not write to a guest’s list',
  ).toBe('not stored')
  await expect(app.message, 'The page should say that too').toContainText('Nothing was saved')
})
