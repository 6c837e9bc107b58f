import { newAddress, submitCredentials } from '../../workshop/contract/accounts'
import { expect, test } from '../../workshop/contract/fixtures'
import { loseCookiesAtNextWrite } from '../../workshop/contract/network'
import { needs, slow, tags } from '../../workshop/contract/tags'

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
