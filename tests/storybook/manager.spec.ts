import { expect, test } from '@playwright/test'
import { address } from './support/preview'

test('the toolbar, the controls and the actions panel reach a lesson', async ({ page }) => {
  await page.goto(address('/?path=/story/lessons-08-server-actions--after-a-reload'))
  const story = page.frameLocator('#storybook-preview-iframe')
  await page.getByRole('tab', { name: /Interactions/ }).click()
  await expect(page.getByText('Pass', { exact: true })).toBeVisible()

  await page.getByRole('button', { name: /Light/ }).click()
  await page.getByRole('option', { name: 'Dark' }).click()
  await expect(story.locator('html')).toHaveCSS('color-scheme', 'dark')

  await page.getByRole('tab', { name: /Controls/ }).click()
  await page.getByRole('radio', { name: 'writes' }).check()
  await expect(page).toHaveURL(/failure:writes/)
  await story.getByRole('button', { name: 'Add' }).click()
  await expect(story.getByTestId('message')).toContainText('The database is not answering')
  await expect(story.getByTestId('count')).toHaveText('1')

  await page.getByRole('tab', { name: /Actions/ }).click()
  await expect(page.getByText('changeCounter').first()).toBeVisible()
})
