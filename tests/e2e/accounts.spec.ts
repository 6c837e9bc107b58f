import {
  newAddress,
  PASSWORD,
  signIn,
  signOut,
  signUp,
  submitCredentials,
} from '../../workshop/contract/accounts'
import { FILLED, UNTOUCHED } from '../../workshop/contract/app'
import { expectAccessible } from '../../workshop/contract/axe'
import { expect, test } from '../../workshop/contract/fixtures'
import { storeEverything } from '../../workshop/contract/seed'
import { id, needs, slow } from '../../workshop/contract/tags'

for (const javaScriptEnabled of [true, false]) {
  test.describe(
    `accounts, JavaScript ${javaScriptEnabled ? 'on' : 'off'}`,
    needs('accounts'),
    () => {
      test.use({ javaScriptEnabled })

      test('a guest’s state joins the account, and signing out leaves nothing, Back included', async ({
        app,
        page,
        context,
        lesson,
        sql,
      }) => {
        await storeEverything(app, { lesson, sql }, 'A private errand')
        const email = await signUp(app)
        await expect(app.header).toHaveText(FILLED)
        await app.goTo('Todos')
        const cookies = await context.cookies()
        expect(cookies.filter(({ httpOnly, secure }) => !httpOnly || secure)).toEqual([])

        await signOut(app)
        await expect(app.header).toHaveText(UNTOUCHED)
        await page.goBack()
        await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
        await app.open('/todos')
        await expect(app.header).toHaveText(UNTOUCHED)

        // The session is revoked on the server, so a copy of its cookie is worth nothing.
        await context.addCookies(cookies)
        await app.reload()
        await expect(app.header).toHaveText(UNTOUCHED)

        await storeEverything(app, { lesson, sql }, 'Added as a guest')
        await signIn(app, `  ${email.toUpperCase()} `)
        await app.goTo('Todos')
        await expect(app.header).toHaveText(['7', '4', '2'])
        await expect(app.todos.titles).toHaveText(['A private errand', 'Added as a guest'])
      })

      test(
        'a page left open cannot write as the next person, or after its session is revoked',
        id('stale-page-cannot-write'),
        async ({ app, context, newVisitor, sql }) => {
          const bob = await newVisitor()
          await signUp(bob)
          const alice = await signUp(app)
          const alicesCookies = await context.cookies()
          const title = crypto.randomUUID()

          // The person changes once the write is on its way. Any earlier, a page with live updates
          // could follow the change, and would then not be stale.
          const changes = []
          const beforeNextWrite = (change) => changes.push(change)
          await app.page.route('**/*', async (route) => {
            if (route.request().method() === 'POST') await changes.shift()?.()
            await route.fallback()
          })
          const becomeBob = async () => context.addCookies(await bob.page.context().cookies())

          async function submitStalePage(meanwhile) {
            await context.addCookies(alicesCookies)
            await app.open('/todos')
            beforeNextWrite(meanwhile)
            await app.todos.entry.fill(title)
            await app.todos.entry.press('Enter')
            await expect(app.message).toContainText('Nothing was saved')
          }

          await submitStalePage(becomeBob)
          await submitStalePage(() =>
            sql('DELETE FROM "Session" USING "User" WHERE "User".id = "userId" AND email = $1', [
              alice,
            ]),
          )
          expect(await sql('SELECT 1 FROM "Todo" WHERE title = $1', [title])).toEqual([])

          await signIn(app, alice)
          beforeNextWrite(becomeBob)
          await app.page.getByRole('button', { name: 'Sign out' }).click()
          await expect(app.message).toContainText('Nothing was saved')
          await bob.reload()
          await expect(bob.page.getByTestId('account-email')).toBeVisible()
        },
      )

      test('the session decides who is redirected, and its cookie alone does not', async ({
        app,
        page,
        sql,
      }) => {
        const email = await signUp(app)
        const ofUser = `"userId" = (SELECT id FROM "User" WHERE email = $1)`
        for (const ending of [
          `DELETE FROM "Session" WHERE ${ofUser}`,
          `UPDATE "Session" SET "expiresAt" = now() - interval '2 days' WHERE ${ofUser}`,
        ]) {
          await app.open('/sign-in?next=/cart')
          await expect(page).toHaveURL('/cart')

          await sql(ending, [email])
          await app.open('/account?tab=a%26b')
          await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
          await submitCredentials(app, 'Sign in', email)
          await expect(page).toHaveURL('/account?tab=a%26b')
          await expect(page.getByTestId('account-email')).toHaveText(email)
        }
      })

      test(
        'a wrong password and an unknown address get one answer, and repeats are slowed',
        slow,
        async ({ app, page, newVisitor }) => {
          const email = await signUp(await newVisitor())
          const wrong = 'The email address or the password is wrong.'
          await app.open('/sign-in')
          await submitCredentials(app, 'Sign in', newAddress())
          await expect(app.message).toHaveText(wrong)

          for (let attempt = 0; attempt < 5; attempt++) {
            await app.open('/sign-in')
            await submitCredentials(
              app,
              'Sign in',
              attempt % 2 ? email.toUpperCase() : email,
              'not the password',
            )
            await expect(app.message).toHaveText(wrong)
          }
          await app.saved()
          await expect(page.getByLabel('Email')).toHaveValue(email)
          expect(await page.content()).not.toContain('not the password')

          await submitCredentials(app, 'Sign in', email)
          await expect(app.message).toContainText('Too many attempts')
        },
      )
    },
  )
}

test.describe('accounts', needs('accounts'), () => {
  test(
    'Back after signing out shows none of the pages that were visited',
    id('back-after-sign-out'),
    async ({ newVisitor }) => {
      const app = await newVisitor()
      const { page } = app
      const email = await signUp(app)
      await app.goTo('Todos')
      await app.todos.add('A private errand')
      await app.goTo('Counter')
      await app.saved()
      await signOut(app)

      // Back may load a document or stay in this one, so both record what they show.
      let shown = ''
      await page.exposeFunction('record', (text) => void (shown += text))
      function watch() {
        const look = () => window.record(document.body?.innerText ?? '')
        new MutationObserver(look).observe(document, { subtree: true, childList: true })
      }
      await page.addInitScript(watch)
      await page.evaluate(watch)

      for (const heading of ['Sign in', 'Counter', 'Todos']) {
        await page.goBack()
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading)
        await app.ready()
      }
      await expect.poll(() => shown).toContain('Nothing to do yet')
      expect(shown).not.toContain('A private errand')
      expect(shown).not.toContain(email)
    },
  )

  test('private and guest-only pages turn the wrong person away, to this site only', async ({
    app,
    page,
    newVisitor,
  }) => {
    const email = await signUp(await newVisitor())
    await app.open('/account')
    await expect(page).toHaveURL('/sign-in?next=/account')
    await expectAccessible(page)

    await app.open(`/sign-in?next=${encodeURIComponent('/todos?filter=active')}`)
    await submitCredentials(app, 'Sign in', email)
    await expect(page).toHaveURL('/todos?filter=active')

    for (const path of ['/sign-up', '/sign-in?next=//elsewhere.invalid']) {
      const response = await page.request.get(path, { maxRedirects: 0 })
      expect(response.headers().location).toBe('/account')
    }

    await app.open('/account')
    await expectAccessible(page)
    await page.getByRole('button', { name: 'Sign out' }).hover()
    await app.reload()
    await expect(page.getByTestId('account-email')).toHaveText(email)
  })

  test('a form that was tampered with cannot lead to another site', async ({
    app,
    page,
    server,
  }) => {
    await app.open('/sign-up?next=/cart')
    const elsewhere = `http://127.0.0.1:${server.port}/counter`
    await page.locator('input[name=next]').evaluate((field, url) => (field.value = url), elsewhere)
    await submitCredentials(app, 'Sign up', newAddress())
    await expect(page).toHaveURL('/account')
  })

  test('only a post from this site signs out', async ({ app, page }) => {
    const email = await signUp(app)
    const form = { viewer: await page.locator('[action="/sign-out"] [name=viewer]').inputValue() }
    const post = (origin) =>
      page.request.post('/sign-out', { form, headers: { origin }, maxRedirects: 0 })

    expect((await page.request.get('/sign-out')).status()).toBe(405)
    expect((await post('http://elsewhere.invalid')).status()).toBe(403)
    await app.reload()
    await expect(page.getByTestId('account-email')).toHaveText(email)

    expect((await post(new URL(page.url()).origin)).status()).toBe(303)
    const names = (await page.context().cookies()).map(({ name }) => name)
    expect(names.join()).not.toContain('session_token')
  })

  test('a form that does not name its viewer stores nothing', async ({ newVisitor, sql }) => {
    const app = await newVisitor({ javaScriptEnabled: false })
    const title = crypto.randomUUID()
    await app.open('/todos')
    await app.page.locator('[name=viewer]').evaluateAll((all) => all.forEach((one) => one.remove()))
    await app.todos.entry.fill(title)
    await app.todos.entry.press('Enter')
    await expect(app.message).toContainText('<ViewerField />')
    expect(await sql('SELECT 1 FROM "Todo" WHERE title = $1', [title])).toEqual([])
  })

  test('success forgets the attempts before it', async ({ app, sql }) => {
    const email = await signUp(app)
    expect(await sql('SELECT count FROM "SignInAttempts" WHERE email = $1', [email])).toEqual([])
  })

  test('signing up names what is wrong', slow, async ({ app, page, newVisitor }) => {
    const taken = await signUp(await newVisitor())
    await app.open('/sign-up')
    await submitCredentials(app, 'Sign up', 'nobody', 'short')
    await expect(page.getByLabel('Email')).toHaveAccessibleDescription(/email address/)
    await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/8 to 128/)
    await app.saved()
    await expectAccessible(page)

    await submitCredentials(app, 'Sign up', taken.toUpperCase(), `another ${PASSWORD}`)
    await expect(app.message).toContainText('already has an account')
  })
})

test(
  'a prefetch does not render the visitor’s page',
  needs('accounts'),
  async ({ app, page, lesson, sql }) => {
    await storeEverything(app, { lesson, sql }, 'A private errand')
    const asked = page.waitForRequest(
      (request) =>
        new URL(request.url()).pathname === '/todos' && 'next-router-prefetch' in request.headers(),
    )
    await app.open('/counter')
    const prefetch = await asked

    // The same request again, because the browser keeps no body of a prefetch.
    const answer = await page.request.get(prefetch.url(), { headers: await prefetch.allHeaders() })
    expect(answer.headers()['content-type']).toBe('text/x-component')
    expect(answer.headers()['x-nextjs-prerender']).toBe('1')
    expect(await answer.text()).not.toContain('A private errand')
  },
)
