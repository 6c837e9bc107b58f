import { signIn, signUp, submitCredentials } from '../../../../workshop/contract/accounts'
import { expect, test } from '../../../../workshop/exercises/checker/check'

const press = ({ page }) => page.getByRole('button', { name: 'Sign out everywhere else' }).click()

async function standing({ page }) {
  const response = await page.request.get('/account', { maxRedirects: 0 })
  return response.ok() ? 'signed in' : 'signed out'
}

test('the button ends this account’s other sessions, and only those', async ({
  app,
  page,
  newVisitor,
}) => {
  await app.open('/account/devices')
  // A redirect inside a Suspense boundary happens only after the page has loaded.
  await expect
    .poll(() => new URL(page.url()).pathname, 'A guest should be sent to sign in')
    .toBe('/sign-in')

  const library = await newVisitor({ javaScriptEnabled: false })
  const stranger = await newVisitor({ javaScriptEnabled: false })
  await signUp(stranger)
  await submitCredentials(app, 'Sign in', await signUp(library))
  await expect(page, 'Signing in should come back to the page').toHaveURL('/account/devices')

  await press(app)
  await expect(page.getByRole('main'), 'The page should confirm it').toContainText(
    'signed in only here',
  )
  expect(await standing(library), 'The account’s other browser should be signed out').toBe(
    'signed out',
  )
  expect(await standing(app), 'This browser should stay signed in').toBe('signed in')
  expect(await standing(stranger), 'Another account should stay signed in').toBe('signed in')
})

test('it works without scripts, but not for whoever has signed in since', async ({
  newVisitor,
}) => {
  const home = await newVisitor({ javaScriptEnabled: false })
  const partner = await newVisitor({ javaScriptEnabled: false })
  const partnersPhone = await newVisitor({ javaScriptEnabled: false })
  await signIn(partnersPhone, await signUp(partner))
  await signUp(home)
  await home.open('/account/devices')

  await test.step('Sign this browser in as someone else, as another tab would', async () =>
    home.page.context().addCookies(await partner.page.context().cookies()))
  await press(home)
  await expect(home.message, 'A page made for someone else should be refused').toContainText(
    'Nothing was saved',
  )
  expect(await standing(partnersPhone), 'The refused page should have ended no session').toBe(
    'signed in',
  )

  await partner.open('/account/devices')
  await press(partner)
  await expect(partner.page.getByRole('main'), 'It should work with JavaScript off').toContainText(
    'signed in only here',
  )
  expect(await standing(partnersPhone), 'The phone should now be signed out').toBe('signed out')
})
