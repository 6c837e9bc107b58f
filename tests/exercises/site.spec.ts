import fs from 'node:fs'
import { expect } from '@playwright/test'
import { expectAccessible } from '../../workshop/contract/axe'
import { greeting, OWN_FILE, test } from './support/sample'

test('an exercise is read, tried, checked and compared on the site', async ({ workbook, page }) => {
  const site = `http://localhost:${workbook.port}`
  await workbook.start('start').prints(/The database is ready/)

  const headers = { origin: 'http://localhost:1' }
  expect((await page.request.post(`${site}/api/checks/03-1`, { headers })).status()).toBe(403)
  expect((await page.request.get(`${site}/exercises/03-1`, { headers })).status()).toBe(200)
  expect(fs.existsSync(`${workbook.root}/playground`)).toBe(false)
  expect((await page.request.get(`${site}/exercises/03-9`)).status()).toBe(404)
  const lesson = await page.request.get(`${site}/lessons/current`, { headers })
  expect(await lesson.text()).toContain('<a href="/exercises/03-1">Say hello</a>')

  await page.goto(`${site}/exercises`)
  await expect(page.getByText('0 of 1 passed')).toBeVisible()
  await page.getByRole('link', { name: 'Say hello' }).click()
  const app = page.frameLocator('iframe').getByRole('heading')
  await expect(app).toHaveText('Nothing yet')
  await expect(page.locator('[data-address]')).toContainText('/?first')
  await app.evaluate(() => location.assign(new URL('?elsewhere', location.href)))
  await expect.poll(() => page.frames()[1].url()).toContain('/?elsewhere')
  await page.getByRole('button', { name: 'Open /?first' }).click()
  await expect.poll(() => page.frames()[1].url()).toContain('/?first')

  await expect(page.getByText('A nudge.')).toBeHidden()
  await expect(page.getByText('Hint 2 of 2')).toBeHidden()
  await page.getByText('Hint 1 of 2').click()
  await expect(page.getByText('A nudge.')).toBeVisible()
  await expect(page.getByText('Nearly the answer.')).toBeHidden()

  const results = page.getByRole('region', { name: 'The check' })
  await results.getByRole('button', { name: 'Check' }).click()
  await expect(results).toContainText(/The heading should say hello.*Nothing yet/s)
  await expect(results.getByRole('listitem')).toHaveText([/^Failed/, /^Not run/])
  await expect(results).toContainText('1. Open /')
  const picture = results.getByRole('img', { name: '/ when the test failed' })
  await expect(picture).toHaveJSProperty('naturalWidth', 1280)
  await expectAccessible(page)

  await page.getByRole('link', { name: 'Against the solution' }).click()
  await expect(page.locator('.diff')).toContainText('Nothing yet')
  workbook.write({ [OWN_FILE]: greeting('Hello') })
  await expect(page.locator('.diff')).toContainText('No differences')
  await expect(app).toHaveText('Hello')

  await results.getByRole('button', { name: 'Check' }).click()
  await expect(results.getByRole('listitem')).toHaveText([/^Passed/, /^Passed/])
  await expect(page.locator('.lesson-bar')).toContainText('Passed')
  const served = await (await page.request.get(`${site}/api/checks/03-1`)).json()
  expect(served).toMatchObject({ status: 'passed' })
  await expect(page.locator('[data-check]')).toHaveAttribute('data-status', 'passed')
  expect((await workbook.run('exercise', '03-1')).output).toMatch(/Resuming[^]*running already/)

  workbook.write({ [OWN_FILE]: "export const greeting = 'Hello\n" })
  const badge = page.locator('.lesson-bar .badge')
  await expect(badge).toHaveText('Edited since it passed')
  await expect(results.getByRole('status')).toHaveText('Your code has changed since this check.')
  expect((await workbook.run('check', '03-1')).code).toBe(1)
  await expect(badge).toHaveText('Failing again')
  await expect(results.getByRole('button', { name: /greeting\.js:1:/ })).toBeVisible()

  await page.emulateMedia({ colorScheme: 'dark' })
  await page.goto(`${site}/exercises`)
  await expect(page.getByText('1 of 1 passed')).toBeVisible()
  await expect(page.locator('.badge')).toHaveText('Failing again')
  await expectAccessible(page)
})
