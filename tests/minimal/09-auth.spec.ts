import { randomUUID } from 'node:crypto'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { expectRenewedByUse, expectSecureByScheme } from '../session-cookie'
import { ERROR_PAGE, expect, test } from './support/fixtures'

const PASSWORD = 'a long password'
const button = (page, name) => page.getByRole('button', { name })

async function submit({ page, ready }, name, email, password = PASSWORD) {
  await ready()
  await page.getByPlaceholder('Email').fill(email)
  await page.getByPlaceholder('Password').fill(password)
  await button(page, name).click()
}

async function signUp(counter) {
  const email = `${randomUUID()}@example.com`
  await submit(counter, 'Sign up', email)
  await expect(counter.page.getByText(`You are ${email}.`)).toBeVisible()
  return email
}

async function signOut({ page }) {
  await button(page, 'Sign out').click()
  await expect(page.getByText('You are a guest.')).toBeVisible()
}

test('the count follows a person to another browser', async ({ counter, secondBrowser }) => {
  await counter.open()
  const email = await signUp(counter)
  await counter.add(2)
  await expect(counter.count).toHaveText('2')

  const other = await secondBrowser()
  await other.open()
  await other.add()
  await expect(other.count).toHaveText('1')
  await submit(other, 'Sign in', email)
  await expect(other.count).toHaveText('2')
})

test('the cookie is Secure where the site is HTTPS, and only there', ({ secondBrowser }) =>
  expectSecureByScheme(async (headers) => {
    const counter = await secondBrowser()
    await counter.page.setExtraHTTPHeaders(headers)
    await counter.open()
    await signUp(counter)
    return counter.page
  }))

test('a session lasts for as long as it is used', async ({ counter, sql }) => {
  await counter.open()
  await expectRenewedByUse(counter.page, await signUp(counter), sql)
})

test('1. signing up leaves the guest’s count behind', async ({ counter }) => {
  await counter.open()
  await counter.add()
  await expect(counter.count).toHaveText('1')

  await signUp(counter)
  await expect(counter.count).toHaveText('0')
})

test('2. a tab left open writes as the next person', async ({ counter, secondTab, sql }) => {
  await counter.open()
  const email = await signUp(counter)
  const other = await secondTab()
  await other.open()
  await signOut(counter)
  await expect(other.page.getByText(`You are ${email}.`)).toBeVisible()

  await other.add()
  await expect(other.page.getByText('You are a guest.')).toBeVisible()
  expect(
    await sql(`SELECT "ownerId", count FROM "Counter" WHERE "ownerId" LIKE '09-auth-minimal%'`),
  ).toEqual([{ ownerId: '09-auth-minimal:guest', count: 1 }])
})

test('3, 4. a wrong password replaces the page, and guessing is not slowed', async ({
  counter,
  browserConsole,
}) => {
  browserConsole.allow(FAILED_REQUEST, /Server Components render|Minified React error #441/)
  await counter.open()
  const email = await signUp(counter)
  await signOut(counter)

  for (let guess = 1; guess <= 6; guess++) {
    await submit(counter, 'Sign in', email, `wrong guess ${guess}`)
    await expect(counter.page.getByText(ERROR_PAGE)).toBeVisible()
    await counter.page.reload()
  }
  await submit(counter, 'Sign in', email)
  await expect(counter.page.getByText(`You are ${email}.`)).toBeVisible()
})
