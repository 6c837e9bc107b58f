import { expect, waitFor } from 'storybook/test'
import { expectMessage, expectText, fill, press, settled, type Page } from './common'

export async function addTodo(page: Page, title: string) {
  await fill(page, 'New todo', title)
  // A browser submits this form on Enter. user-event does not, if it has hidden fields too.
  page.canvas.getByLabelText<HTMLInputElement>('New todo').form?.requestSubmit()
}

export async function startEditing({ canvas, userEvent }: Page, title: string) {
  await userEvent.dblClick(await canvas.findByText(title))
  await expect(await canvas.findByLabelText('Edit')).toHaveValue(title)
}

export function expectTitles({ canvas }: Page, titles: string[]) {
  const shown = () => canvas.queryAllByTestId('todo-title').map((label) => label.textContent)
  return waitFor(() => expect(shown()).toEqual(titles))
}

/** Ends on "Buy blue ink", which is open, and "Post the letter", which is done. */
export async function playTodos(page: Page) {
  await settled(page)
  await expectTitles(page, [])

  await page.step('Add three and delete one', async () => {
    for (const title of ['Buy ink', 'Post the letter', 'Dust']) await addTodo(page, title)
    await press(page, 'Delete Dust')
    await expectTitles(page, ['Buy ink', 'Post the letter'])
  })

  await page.step('Rename one and tick the other', async () => {
    await startEditing(page, 'Buy ink')
    await fill(page, 'Edit', 'Buy blue ink')
    await page.userEvent.keyboard('{Enter}')
    await page.userEvent.click(page.canvas.getByRole('checkbox', { name: 'Post the letter' }))
    await settled(page)
    await expectText(page, 'todo-count', '1 item left')
  })
}

/** Adds a todo whose write is still on its way. */
export async function playSaving(page: Page) {
  await settled(page)
  await addTodo(page, 'Buy ink')
  await expectTitles(page, ['Buy ink'])
  await expect(await page.canvas.findByTestId('saving')).toBeVisible()
}

/** Adds a todo whose write fails with `message`. */
export async function playRollback(page: Page, message: string) {
  await settled(page)
  await addTodo(page, 'Buy ink')
  await expectMessage(page, message)
  await settled(page)
  await expectTitles(page, [])
  await expect(page.canvas.getByLabelText('New todo')).toHaveValue('Buy ink')
}
