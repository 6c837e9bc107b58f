import type { StoryContext } from '@storybook/nextjs-vite'
import { configure, expect, waitFor } from 'storybook/test'

// The default of one second is too short for a read that is retried, or for a busy machine.
configure({ asyncUtilTimeout: 15_000 })

export type Page = Pick<StoryContext, 'canvas' | 'userEvent' | 'step'>

export async function press({ canvas, userEvent }: Page, name: string) {
  await userEvent.click(await canvas.findByRole('button', { name }))
}

export async function follow({ canvas, userEvent }: Page, name: string) {
  await userEvent.click(await canvas.findByRole('link', { name }))
}

/** Replaces what a field holds. */
export async function fill({ canvas, userEvent }: Page, label: string, text: string) {
  await userEvent.tripleClick(await canvas.findByLabelText(label))
  await userEvent.paste(text)
}

export function expectText({ canvas }: Page, testId: string, text: string) {
  return waitFor(() => expect(canvas.getByTestId(testId).textContent).toBe(text))
}

export function expectMessage({ canvas }: Page, text: string) {
  return waitFor(() => expect(canvas.getByTestId('message')).toHaveTextContent(text))
}

/** Waits until the page has its stored state, and has stored every change. */
export async function settled({ canvas }: Page) {
  await waitFor(async () => {
    await expect(canvas.getByRole('main').querySelector('.loading')).toBeNull()
    await expect(document.documentElement).toHaveAttribute('data-ready')
    await expect(canvas.queryByTestId('saving')).toBeNull()
  })
}
