import { signOut, signUp } from '../../workshop/contract/accounts'
import { expect, test } from '../../workshop/contract/fixtures'
import { needs, tags, whereDiffers } from '../../workshop/contract/tags'
import { expectVisitToRenew } from '../guest-cookie'

test.describe('the guest cookie', tags(needs('storedOnServer'), whereDiffers('proxy.ts')), () => {
  test('is renewed by a visit, and keeps its state', async ({ app, page }) => {
    await app.open('/counter')
    await app.counter.press('Add')
    await app.sent()

    await expectVisitToRenew(page, () => app.reload())
    await expect(app.counter.count).toHaveText('1')
  })

  test('is not set by a link or a prefetch, whose response may come late', async ({
    app,
    page,
  }) => {
    await app.open('/counter')
    const responses = []
    page.on('response', (response) => responses.push(response))
    await app.reload()
    await app.goTo('Todos')

    const fetched = responses.filter((response) => !response.request().isNavigationRequest())
    expect(fetched.map((response) => response.url()).join()).toContain('_rsc')
    for (const response of fetched) {
      expect(await response.headerValue('set-cookie'), response.url()).toBeNull()
    }
  })
})

test(
  'the guest cookie is renewed by a visit through the service worker',
  needs('offlineQueue'),
  async ({ newVisitor }) => {
    const { page } = await newVisitor()
    await page.goto('/counter')
    await page.evaluate(() => navigator.serviceWorker.ready)

    await expectVisitToRenew(page, async () => {
      expect((await page.reload()).fromServiceWorker()).toBe(true)
    })
  },
)

test(
  'a page that arrives after signing up or out brings back no replaced cookie',
  tags(needs('accounts'), whereDiffers('proxy.ts', 'features/account/account-actions.ts')),
  async ({ app, page, context }) => {
    const cookies = async () =>
      (await context.cookies()).map(({ name, value }) => `${name}=${value}`).sort()

    await app.open('/')
    for (const change of [signUp, signOut]) {
      const headers = { accept: 'text/html', cookie: (await cookies()).join('; ') }
      const late = await fetch(new URL('/counter', page.url()), { headers })
      await late.text()
      await change(app)

      const sent = late.headers.getSetCookie().map((header) => header.split(';')[0])
      expect(sent.join()).toContain('.guest=')
      expect(await cookies()).toEqual(expect.arrayContaining(sent))
    }
  },
)
