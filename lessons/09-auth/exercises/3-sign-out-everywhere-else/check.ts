import { signUp, submitCredentials } from '../../../../workshop/contract/accounts'
import { expect, test } from '../../../../workshop/exercises/checker/check'

const press = ({ page }) => page.getByRole('button', { name: 'Sign out everywhere else' }).click()

async function standing({ page }) {
  const response = await page.request.get('/account', { maxRedirects: 0 })
  return response.ok() ? 'signed in' : 'signed out'
}

test('the button ends the other sessions of the account that its page was made for', async ({
  app,
  page,
  context,
  newVisitor,
  sql,
}) => {
  await app.open('/account/devices')
  await expect
    .poll(() => new URL(page.url()).pathname, 'A guest should be sent to sign in')
    .toBe('/sign-in')

  const library = await newVisitor({ javaScriptEnabled: false })
  const partner = await newVisitor({ javaScriptEnabled: false })
  const [email, partnersEmail] = await Promise.all([signUp(library), signUp(partner)])
  const phone = crypto.randomUUID()
  await test.step('Give the partner a second session, on a phone', () =>
    sql(
      `INSERT INTO "Session" (id, token, "userId", "expiresAt", "createdAt", "updatedAt")
       SELECT $1, $1, id, now() + interval '2 days', now(), now() FROM "User" WHERE email = $2`,
      [phone, partnersEmail],
    ))
  const phonesStanding = async () =>
    (await sql('SELECT FROM "Session" WHERE id = $1', [phone])).length ? 'signed in' : 'signed out'

  const addSessions = (count: number, left: string) =>
    sql(
      `INSERT INTO "Session" (id, token, "userId", "expiresAt", "createdAt", "updatedAt")
       SELECT gen_random_uuid(), gen_random_uuid(), id, now() + $3::interval, now(), now()
       FROM "User", generate_series(1, $2) WHERE email = $1`,
      [email, count, left],
    )
  await test.step('Give the account 100 expired sessions, and 110 live ones', async () => {
    await addSessions(100, '-2 days')
    await addSessions(110, '2 days')
  })

  await submitCredentials(app, 'Sign in', email)
  await expect(page, 'Signing in should come back to the page').toHaveURL('/account/devices')
  await press(app)
  await expect(page.getByRole('main'), 'The page should confirm it').toContainText(
    'signed in only here',
  )
  expect(await standing(library), 'The account’s other browser should be signed out').toBe(
    'signed out',
  )
  const live = await sql(
    `SELECT FROM "Session" JOIN "User" ON "User".id = "userId"
     WHERE email = $1 AND "expiresAt" > now()`,
    [email],
  )
  expect(live.length, 'Of all the account’s sessions, only this one should be left').toBe(1)
  expect(await standing(app), 'This browser should stay signed in').toBe('signed in')
  expect(await phonesStanding(), 'Another account should stay signed in').toBe('signed in')

  const copyCookies = async (from) => library.page.context().addCookies(await from.cookies())
  await test.step('Copy the session to the browser without JavaScript', () => copyCookies(context))
  await library.open('/account/devices')
  await test.step('Sign that browser in as the partner, as another tab would', () =>
    copyCookies(partner.page.context()))
  await press(library)
  await expect(library.message, 'A page made for someone else should be rejected').toContainText(
    'Nothing was saved',
  )
  expect(await phonesStanding(), 'The rejected page should have ended no session').toBe('signed in')

  await partner.open('/account/devices')
  await press(partner)
  await expect(partner.page.getByRole('main'), 'It should work with JavaScript off').toContainText(
    'signed in only here',
  )
  expect(await phonesStanding(), 'The phone should now be signed out').toBe('signed out')
})
