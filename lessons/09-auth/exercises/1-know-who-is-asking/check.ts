import { signIn, signOut, submitCredentials } from '../../../../workshop/contract/accounts'
import { UNTOUCHED } from '../../../../workshop/contract/app'
import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'

// All of this happens on the server, and pages without JavaScript open in half the time.
test.use({ javaScriptEnabled: false })

test('the session decides whose state is read, until it is revoked', async ({
  app,
  page,
  context,
  newVisitor,
}) => {
  const email = `${crypto.randomUUID()}@example.com`
  await app.open('/counter')
  await app.counter.press('Add')
  await expect(app.counter.count, 'A guest should be able to count').toHaveText('1')
  await app.open('/sign-up')
  await submitCredentials(app, 'Sign up', email)
  await expect(
    page.getByRole('heading', { level: 1 }),
    'Signing up should lead to the account page',
  ).toHaveText('Account')
  await expect(
    app.header.first(),
    'The guest’s count should still show after signing up',
  ).toHaveText('1')

  const elsewhere = await newVisitor({ javaScriptEnabled: false })
  await signIn(elsewhere, email)
  await expectAtOnce(
    elsewhere.header.first(),
    'The count should have moved into the account, and show in another browser',
  ).toHaveText('1')

  const copied = await context.cookies()
  await signOut(app)
  await expect(app.header, 'Signing out should leave nothing of that person').toHaveText(UNTOUCHED)
  await test.step('Put back the cookies from before signing out', () => context.addCookies(copied))
  await app.reload()
  await expectAtOnce(
    app.header,
    'A copy of the revoked session’s cookie should be worthless',
  ).toHaveText(UNTOUCHED)
})
