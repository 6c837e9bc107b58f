import { expect } from '@playwright/test'

const DAY = 24 * 60 * 60

/** `signUpWith` signs up in a new browser that sends those headers, and returns its page. */
export async function expectSecureByScheme(signUpWith) {
  for (const [schemes, secure] of Object.entries({ 'HTTPS, http': true, http: false })) {
    const page = await signUpWith({ 'x-forwarded-proto': schemes })
    const cookies = await page.context().cookies()
    expect(cookies.map(({ name }) => name).join()).toContain('.session_token')
    expect(cookies.filter((cookie) => cookie.secure !== secure || !cookie.httpOnly)).toEqual([])
  }
}

/** A visit renews a session that is about to end, and its cookie does not end before it. */
export async function expectRenewedByUse(page, email, sql) {
  const ofUser = `"userId" = (SELECT id FROM "User" WHERE email = $1)`
  await sql(`UPDATE "Session" SET "expiresAt" = now() + interval '1 day' WHERE ${ofUser}`, [email])
  await page.reload()

  const [{ left }] = await sql(
    `SELECT extract(epoch FROM "expiresAt" - now())::float AS left FROM "Session" WHERE ${ofUser}`,
    [email],
  )
  expect(left).toBeGreaterThan(6 * DAY)
  const cookies = await page.context().cookies()
  const { expires } = cookies.find(({ name }) => name.endsWith('.session_token'))
  expect(expires - Date.now() / 1000).toBeGreaterThan(left + 300 * DAY)
}
