import { expect } from 'storybook/test'
import { press, type Page } from './common'

export function expectPanel({ canvas }: Page, name: string, text: string) {
  return expect(canvas.getByRole('region', { name })).toHaveTextContent(text)
}

/** Makes one check at each step, and goes back to the first for the reader. */
export async function walkThrough(page: Page, checks: (() => Promise<unknown>)[]) {
  for (const [index, check] of checks.entries()) {
    await page.canvas.findByRole('heading', { name: `Step ${index + 1}` })
    await check()
    await press(page, index === checks.length - 1 ? 'Start again' : 'Next step')
  }
  await page.canvas.findByRole('heading', { name: 'Step 1' })
}
