import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, mocked, waitFor } from 'storybook/test'
import * as actions from '../../lessons/16-server-table/features/table/table-actions'
import { SavingProvider } from '../../lessons/16-server-table/hooks/saving'
import { keepPending } from '../mocks/server-actions'
import { mockTableActions, requestPage, ServerTable } from './mocks/server-table'
import { expectMessage, expectText, fill, follow, press, type Page } from '../plays/common'
import { SAVE_FAILED, todo } from '../support/samples'

const TAKEN = 'Another of your todos has this title.'

function expectFirstRow({ canvas }: Page, title: string) {
  return waitFor(() => expect(canvas.getAllByTestId('table-title')[0]?.textContent).toBe(title))
}

async function select({ canvas, userEvent }: Page, title: string) {
  await userEvent.click(await canvas.findByLabelText(`Select ${title}`))
}

/**
 * The lesson’s table, on nuqs’s testing adapter. A mock of the page passes it the rows for each URL,
 * and the control `query` opens another. Actions lists the requests and the Server Actions.
 */
const meta: Meta<typeof ServerTable> = {
  title: 'Lessons/16 Server Table',
  args: { query: '' },
  argTypes: { query: { control: 'text' } },
  beforeEach: mockTableActions,
  render: ({ query }) => (
    <SavingProvider>
      <ServerTable key={query} query={query} />
    </SavingProvider>
  ),
}
export default meta

type Story = StoryObj<typeof ServerTable>

/** A search on page 3 returns to page 1. */
export const Search: Story = {
  args: { query: '?page=3' },
  async play(page) {
    await expectText(page, 'page-status', 'Page 3 of 3')
    await fill(page, 'Search', 'todo 2')
    await expectText(page, 'query', '?q=todo+2')
    await expectFirstRow(page, 'Todo 2')
  },
}

/** The URL says page 2. The old rows stay, with their own number, until a response that never comes. */
export const LoadingRows: Story = {
  beforeEach: () => keepPending(requestPage),
  async play(page) {
    await follow(page, 'Next page')
    await waitFor(() => expect(requestPage).toHaveBeenCalledWith('?page=2'))
    await waitFor(() => expect(page.canvas.getByRole('table')).toHaveAttribute('aria-busy', 'true'))
    await expectText(page, 'page-status', 'Page 1 of 3')
  },
}

/** Of two checked rows, a search leaves one in view. Only that one is deleted. */
export const Selection: Story = {
  async play(page) {
    await select(page, 'Todo 1')
    await select(page, 'Todo 2')
    await fill(page, 'Search', 'todo 2')
    await expectText(page, 'selected-count', '1')
    await press(page, 'Delete selected')
    await page.userEvent.clear(page.canvas.getByLabelText('Search'))
    await expectFirstRow(page, 'Todo 1')
    await expect(page.canvas.queryByText('Todo 2')).toBeNull()
  },
}

/** The action returns a failure. The row comes back, still selected. */
export const RolledBack: Story = {
  beforeEach: () => void mocked(actions.deleteRows).mockResolvedValue({ message: SAVE_FAILED }),
  async play(page) {
    await select(page, 'Todo 1')
    await press(page, 'Delete selected')
    await expectMessage(page, SAVE_FAILED)
    await expectFirstRow(page, 'Todo 1')
    await expectText(page, 'selected-count', '1')
  },
}

/** Save closes the form, and keeps the page. */
export const Edit: Story = {
  args: { query: '?page=3' },
  async play(page) {
    await follow(page, 'Edit Todo 41')
    await fill(page, 'Title', 'Repot the fern')
    await press(page, 'Save')
    await expectFirstRow(page, 'Repot the fern')
    await expectText(page, 'query', '?page=3')
  },
}

/** The server’s error stands at its field, and every field keeps its value. */
export const FieldError: Story = {
  args: { query: `?edit=${todo.id}` },
  beforeEach: () =>
    void mocked(actions.saveRow).mockResolvedValue({ message: TAKEN, fields: { title: TAKEN } }),
  async play(page) {
    const field = (label: string) => page.canvas.getByLabelText(label)
    await fill(page, 'Title', 'Todo 2')
    await page.userEvent.selectOptions(field('Status'), 'Done')
    await press(page, 'Save')
    await waitFor(() => expect(field('Title')).toHaveAccessibleDescription(TAKEN))
    await expect(field('Title')).toHaveValue('Todo 2')
    await expect(field('Status')).toHaveValue('done')
  },
}
