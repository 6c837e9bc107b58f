import { expect, test } from '@playwright/test'
import { address } from './support/preview'

test('the toolbar, the controls and the actions panel reach a lesson', async ({ page }) => {
  await page.goto(address('?path=/story/lessons-15-offline--queued'))
  const story = page.frameLocator('#storybook-preview-iframe')
  await page.getByRole('tab', { name: /Interactions/ }).click()
  await expect(page.getByText('Pass', { exact: true })).toBeVisible()

  await page.getByRole('button', { name: /Light/ }).click()
  await page.getByRole('option', { name: 'Dark' }).click()
  await expect(story.locator('html')).toHaveCSS('color-scheme', 'dark')

  await expect(story.getByTestId('queued')).toBeVisible()
  await page.getByRole('tab', { name: /Controls/ }).click()
  await page.getByRole('switch', { name: 'connected' }).press('Space')
  await expect(story.getByTestId('queued')).toBeHidden()
  await expect(story.getByTestId('todo-title')).toHaveText('Buy ink')

  await page.getByRole('tab', { name: /Actions/ }).click()
  await expect(page.getByText('POST /api/todos').first()).toBeVisible()
})
