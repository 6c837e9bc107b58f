import { newAddress, signUp, submitCredentials } from '../../workshop/contract/accounts'
import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST, loseCookiesAtNextWrite } from '../../workshop/contract/network'
import { needs, slow, tags } from '../../workshop/contract/tags'
import { startRelay } from '../database-relay'

test.describe('accounts', tags(slow, needs('accounts')), () => {
  for (const javaScriptEnabled of [true, false]) {
    test(`signing up or in without cookies says so, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async ({
      newVisitor,
      sql,
    }) => {
      const email = newAddress()
      for (const [path, button] of [
        ['/sign-up', 'Sign up'],
        ['/sign-in', 'Sign in'],
      ]) {
        const app = await newVisitor({ javaScriptEnabled })
        await loseCookiesAtNextWrite(app.page)
        await app.open(path)
        await submitCredentials(app, button, email)
        await expect(app.message).toContainText('needs cookies')
        await expect(app.page.getByLabel('Email')).toHaveValue(email)
      }
      expect(await sql('SELECT 1 FROM "User" WHERE email = $1', [email])).toEqual([])
    })
  }

  test('signing out with the database down says so, and ends no session', async ({
    app,
    page,
    startInstance,
    browserConsole,
  }) => {
    browserConsole.allow(FAILED_REQUEST)
    const email = await signUp(app)
    const relay = await startRelay()
    try {
      await app.open(`${(await startInstance({ databaseUrl: relay.url })).url}/account`)
      relay.takeDown()
      await page.getByRole('button', { name: 'Sign out' }).click()
      await expect(page.locator('body')).toContainText('The database is not answering')

      relay.bringBack()
      await app.reload()
      await expect(page.getByTestId('account-email')).toHaveText(email)
    } finally {
      relay.close()
    }
  })

  test('an unusual address and password are accepted, or the real cause is named', async ({
    app,
    page,
  }) => {
    const email = `o'brien.${crypto.randomUUID()}@bücher.example`
    await app.open('/sign-up')
    await submitCredentials(app, 'Sign up', 'r&d@example.com', '🌱'.repeat(7))
    await expect(page.getByLabel('Email')).toHaveAccessibleDescription(/cannot take “&”/)
    await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/This one has 7/)
    await app.saved()

    await submitCredentials(app, 'Sign up', email, '🌱'.repeat(128))
    await expect(page.getByTestId('account-email')).toHaveText(email)
    await expect(app.message).toBeEmpty()
  })
})
