import { expect } from '@playwright/test'
import type { App } from './app'

export const PASSWORD = 'correct horse battery'
export const newAddress = () => `${crypto.randomUUID()}@example.com`

export async function submitCredentials(
  { page, main }: App,
  button: string,
  email: string,
  password = PASSWORD,
) {
  await main.getByLabel('Email').fill(email)
  await main.getByLabel('Password').fill(password)
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'POST'),
    page.getByRole('button', { name: button }).click(),
  ])
}

async function enter(app: App, path: string, button: string, email: string) {
  await app.open(path)
  await submitCredentials(app, button, email)
  await expect(app.main.getByTestId('account-email')).toHaveText(email.trim().toLowerCase())
  return email
}

export const signUp = (app: App, email = newAddress()) => enter(app, '/sign-up', 'Sign up', email)
export const signIn = (app: App, email: string) => enter(app, '/sign-in', 'Sign in', email)

export async function signOut({ page, ready }: App) {
  await page.getByRole('link', { name: 'Account', exact: true }).click()
  await page.getByRole('button', { name: 'Sign out' }).click()
  await expect(page.getByRole('link', { name: 'Sign in', exact: true })).toBeVisible()
  await ready()
}
