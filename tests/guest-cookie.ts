import { expect } from '../workshop/contract/fixtures'

const DAY = 86_400

async function guestCookieOf(page) {
  return (await page.context().cookies()).find(({ name }) => name.endsWith('guest'))
}

/** Gives the cookie one day to live. After `visit` it has a year, and no shared cache may keep it. */
export async function expectVisitToRenew(page, visit) {
  const cookie = await guestCookieOf(page)
  await page.context().addCookies([{ ...cookie, expires: Date.now() / 1000 + DAY }])
  const [response] = await Promise.all([
    page.waitForResponse((response) => response.request().isNavigationRequest()),
    visit(),
  ])

  const renewed = await guestCookieOf(page)
  expect(renewed).toEqual({ ...cookie, expires: expect.any(Number) })
  expect(Math.round((renewed.expires - Date.now() / 1000) / DAY), 'Days left').toBe(365)
  expect(response.headers()['cache-control']).toContain('no-store')
}
