import { expectText, fill, follow, press, settled, type Page } from './common'

export async function playSignUp(page: Page) {
  await settled(page)
  await press(page, 'Add')
  await settled(page)

  await page.step('Signing up keeps the count', async () => {
    await follow(page, 'Sign in')
    await follow(page, 'Create an account')
    await page.canvas.findByRole('heading', { name: 'Sign up' })
    await fill(page, 'Email', 'reader@example.com')
    await fill(page, 'Password', 'a long password')
    await press(page, 'Sign up')
    await expectText(page, 'account-email', 'reader@example.com')
    await expectText(page, 'header-count', '1')
  })

  await page.step('Signing out leaves nothing behind', async () => {
    await press(page, 'Sign out')
    await expectText(page, 'header-count', '0')
    await settled(page)
  })
}
