import { signIn, signOut, signUp, submitCredentials } from '../../workshop/contract/accounts'
import { expect, test } from '../../workshop/contract/fixtures'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, slow, tags, whereDiffers } from '../../workshop/contract/tags'
import { expectSecureByScheme, expectRenewedByUse } from '../session-cookie'

for (const javaScriptEnabled of [true, false]) {
  test(
    `signing in overwrites nothing, and says what was merged, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`,
    needs('accounts'),
    async ({ newVisitor, lesson, sql }) => {
      const home = await newVisitor({ javaScriptEnabled: false })
      await storeEverything(home, { lesson, sql }, 'From home')
      const email = await signUp(home)
      await expect(home.message).toHaveText(
        'Merged into your account: the counter, 2 cart items, and 1 todo.',
      )

      const away = await newVisitor({ javaScriptEnabled })
      await away.open('/counter')
      await away.counter.press('Add')
      await away.saved()
      await away.open('/todos')
      await away.todos.add('From away')
      await away.saved()
      await away.open('/sign-in?next=/counter')
      await submitCredentials(away, 'Sign in', email)
      await expect(away.counter.count).toHaveText('7')
      await expect(away.header).toHaveText(['7', '2', '2'])
      await expect(away.message).toContainText('Merged into your account: 1 todo.')
      await expect(away.message).toContainText('(count 1, modifier 1) was not merged')

      await signOut(away)
      await expect(away.header).toHaveText(['1', '0', '0'])
      await expect(away.message).toBeEmpty()
    },
  )
}

test.describe('signing in', tags(needs('accounts'), whereDiffers('server/auth.ts')), () => {
  test.use({ javaScriptEnabled: false })

  test('sets Secure cookies where the site is HTTPS, and only there', ({ newVisitor }) =>
    expectSecureByScheme(async (extraHTTPHeaders) => {
      const visitor = await newVisitor({ javaScriptEnabled: false, extraHTTPHeaders })
      await visitor.open('/counter')
      await visitor.counter.press('Add')
      await signUp(visitor)
      return visitor.page
    }))

  test('lasts for as long as the session is used', async ({ app, page, sql }) => {
    await expectRenewedByUse(page, await signUp(app), sql)
  })

  async function attempt(app, email, password) {
    await app.open('/sign-in')
    await submitCredentials(app, 'Sign in', email, password)
  }

  async function guess(app, email, times) {
    for (let count = 0; count < times; count++) {
      await attempt(app, email, 'not the password')
      await expect(app.message).toContainText('is wrong')
    }
  }

  /** The wait is put far off, so that it cannot end while a slow machine runs the test. */
  async function expectSlowed(app, email, sql) {
    await sql(
      `UPDATE "SignInAttempts" SET "lastAt" = now() + interval '2 days' WHERE email LIKE $1`,
      [`${email}%`],
    )
    await attempt(app, email)
    await expect(app.message).toContainText('Too many attempts')
  }

  test(
    'is never closed to a known browser by strangers, who stay slowed',
    slow,
    async ({ app, context, newVisitor, sql }) => {
      const email = await signUp(app)
      await signOut(app)
      // A second account in the same browser does not displace the first.
      await signUp(app)
      await signOut(app)

      // The stranger has a device cookie too, for an account of their own.
      const stranger = await newVisitor({ javaScriptEnabled: false })
      await signUp(stranger)
      await signOut(stranger)
      await guess(stranger, email, 5)
      await expectSlowed(stranger, email, sql)

      await signIn(app, ` ${email.toUpperCase()}`)
      await expectSlowed(stranger, email, sql)

      const device = (await context.cookies()).find(({ name }) => name.endsWith('.device'))
      const otherId = device.value.replace(/^.{4}/, 'AAAA')
      for (const value of [otherId, 'damaged.%ff~~']) {
        await stranger.page.context().addCookies([{ ...device, value }])
        await expectSlowed(stranger, email, sql)
      }

      await signOut(app)
      await guess(app, email, 5)
      await expectSlowed(app, email, sql)
    },
  )
})
