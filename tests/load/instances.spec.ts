import { signUp, submitCredentials } from '../../workshop/contract/accounts'
import { FILLED } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { storeEverything } from '../../workshop/contract/seed'
import { needs, tags, whereDiffers } from '../../workshop/contract/tags'
import { cookieOf } from '../event-stream'

/** Presses Add once, and returns a function that sends the same request again to any server. */
async function captureAdd(app) {
  await app.open('/counter')
  const sent = app.page.waitForRequest((request) => request.method() === 'POST')
  await app.counter.press('Add')
  await app.saved()
  const request = await sent
  const headers = request.headers()
  // With its key, a repeat would rightly count once. With its owner, no other visitor could send it.
  for (const name of ['origin', 'referer', 'idempotency-key', 'x-owner']) delete headers[name]

  // Not Playwright's `request`, which would record each of hundreds in the trace.
  return async (cookie, serverUrl) => {
    const response = await fetch(serverUrl + new URL(request.url()).pathname, {
      method: 'POST',
      headers: { ...headers, cookie },
      body: request.postDataBuffer(),
    })
    await response.text()
    return response.status
  }
}

test.describe('state on the server', needs('storedOnServer'), () => {
  test(
    'two instances serve one visitor in turn, and 200 adds across them, 50 at once, give 200',
    whereDiffers('app/api', 'features/counter/counter-actions.ts'),
    async ({ app, server, startInstance, lesson, sql }) => {
      const second = await startInstance()
      const urls = [server.url, second.url]
      await storeEverything(app, { lesson, sql })
      await app.open(`${second.url}/counter`)
      await expect(app.header).toHaveText(FILLED)
      await app.counter.press('Reset')

      const add = await captureAdd(app)
      await app.counter.press('Reset')
      await app.saved()
      const cookie = await cookieOf(app)
      // One visitor's writes take turns, and one that waits past the time limit is rejected. With all
      // 200 at once, the result would depend on how busy the machine is.
      for (let burst = 0; burst < 4; burst++) {
        const statuses = await Promise.all(
          Array.from({ length: 50 }, (_, n) => add(cookie, urls[n % 2])),
        )
        expect(statuses).toEqual(Array(50).fill(200))
      }

      for (const url of urls) {
        await app.open(`${url}/counter`)
        await expect(app.counter.count).toHaveText('200')
      }
    },
  )

  test(
    'fifty visitors at once meet no error, lose no update and see only their own',
    whereDiffers('app/api', 'app/layout.tsx', 'features/counter', 'server'),
    async ({ app, server, lesson }) => {
      const add = await captureAdd(app)

      await Promise.all(
        Array.from({ length: 50 }, async (_, index) => {
          const adds = (index % 3) + 1
          const welcome = await fetch(server.url)
          await welcome.text()
          const cookie = welcome.headers
            .getSetCookie()
            .map((one) => one.split(';')[0])
            .join('; ')
          const statuses = await Promise.all(
            Array.from({ length: adds }, () => add(cookie, server.url)),
          )
          expect(statuses).toEqual(Array(adds).fill(200))

          const { traits } = lesson
          const viaApi = traits.includes('restApi') && !traits.includes('prefetchedQueries')
          const seen = await (
            await fetch(server.url + (viaApi ? '/api/counter' : '/counter'), {
              headers: { cookie },
            })
          ).text()
          expect(seen).toContain(
            viaApi ? `"count":${adds},` : `data-testid="header-count">${adds}<`,
          )
        }),
      )
    },
  )
})

test(
  'another instance knows the session, and one served over HTTPS marks it Secure',
  tags(needs('accounts'), whereDiffers('server/auth.ts', 'server/session.ts', 'proxy.ts')),
  async ({ app, page, startInstance }) => {
    const [plain, secure] = await Promise.all([
      startInstance(),
      startInstance({ env: { BETTER_AUTH_URL: 'https://localhost' } }),
    ])
    const email = await signUp(app)
    await app.open(`${plain.url}/account`)
    await expect(page.getByTestId('account-email')).toHaveText(email)

    await app.open(`${secure.url}/sign-in`)
    const answered = page.waitForResponse((response) => response.request().method() === 'POST')
    await submitCredentials(app, 'Sign in', email)
    expect(await (await answered).headerValue('set-cookie')).toMatch(/session_token=.*; Secure/)
  },
)
