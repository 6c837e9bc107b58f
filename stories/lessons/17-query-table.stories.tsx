import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { delay, http } from 'msw'
import { expect, mocked, waitFor } from 'storybook/test'
import { Providers } from '../../lessons/17-query-table/app/providers'
import { Header } from '../../lessons/17-query-table/features/header/header'
import { SelectionProvider } from '../../lessons/17-query-table/features/table/selection-store'
import { Table as TableFeature } from '../../lessons/17-query-table/features/table/table'
import { saveRow } from '../../lessons/17-query-table/features/table/table-actions'
import { databaseDown, resetApi } from '../mocks/api'
import { msw } from '../mocks/msw'
import { saveStoredRow, storeSamples, tableHandlers, TITLE_IS_TAKEN } from './mocks/table-api'
import { expectMessage, expectText, fill, follow, press, type Page } from '../plays/common'
import { Address } from '../support/address'
import { SAVE_FAILED } from '../support/samples'

type Args = { query: string }

/**
 * The table, on the lesson’s cache, store and form. MSW plays the API, the Server Action is a mock,
 * and the control `query` opens another URL. The other features are lesson 12’s.
 */
const meta: Meta<Args> = {
  title: 'Lessons/17 Query Table',
  args: { query: '' },
  argTypes: { query: { control: 'text' } },
  beforeEach() {
    storeSamples()
    msw.use(...tableHandlers)
    mocked(saveRow).mockImplementation(saveStoredRow)
  },
  render: ({ query }) => (
    <Address key={query} query={query}>
      <Providers>
        <Header />
        <SelectionProvider>
          <TableFeature />
        </SelectionProvider>
      </Providers>
    </Address>
  ),
}
export default meta

type Story = StoryObj<Args>

async function select({ canvas, userEvent }: Page, title: string) {
  await userEvent.click(await canvas.findByRole('checkbox', { name: `Select ${title}` }))
}

/** Turn the page, and then search. The search returns to page 1. */
export const Table: Story = {
  async play(page) {
    await follow(page, 'Next page')
    await expectText(page, 'page-status', 'Page 2 of 3')
    await fill(page, 'Search', '6')
    await expectText(page, 'page-status', 'Page 1 of 1')
    await expectText(page, 'query', '?q=6')
  },
}

export const Empty: Story = {
  beforeEach: () => void resetApi(),
  play: async ({ canvas }) => expect(await canvas.findByText(/no todos yet/)).toBeVisible(),
}

/** The old rows stay until the new ones arrive. Here they never do. */
export const Loading: Story = {
  async play(page) {
    await expectText(page, 'page-status', 'Page 1 of 3')
    msw.use(http.get('/api/table', () => delay('infinite')))
    await follow(page, 'Completed')
    await waitFor(() => expect(page.canvas.getByRole('table')).toHaveAttribute('aria-busy', 'true'))
    await expect(page.canvas.getByText('Todo 1')).toBeVisible()
  },
}

/** A checked row counts only while it is in view. */
export const Selection: Story = {
  async play(page) {
    await select(page, 'Todo 2')
    await follow(page, 'Next page')
    await expectText(page, 'selected-count', '0')
    await follow(page, 'Previous page')
    await expectText(page, 'selected-count', '1')
  },
}

/** The delete fails, and the row comes back, still selected. */
export const RolledBack: Story = {
  beforeEach: () => msw.use(http.delete('/api/table', databaseDown)),
  async play(page) {
    await select(page, 'Todo 2')
    await press(page, 'Delete selected')
    await expectMessage(page, SAVE_FAILED)
    await expectText(page, 'selected-count', '1')
  },
}

/** The write refetches the todo. Status follows it, and the typed title stays. */
export const RefetchWhileTyping: Story = {
  async play(page) {
    await follow(page, 'Edit Todo 2')
    await fill(page, 'Title', 'Half a thought')
    await select(page, 'Todo 2')
    await press(page, 'Mark done')
    await waitFor(() => expect(page.canvas.getByLabelText('Status')).toHaveValue('done'))
    await expect(page.canvas.getByLabelText('Title')).toHaveValue('Half a thought')
  },
}

/** Only the server knows that the title is taken. Its error shows at the field. */
export const TitleIsTaken: Story = {
  async play(page) {
    await follow(page, 'Edit Todo 2')
    await fill(page, 'Title', 'Todo 3')
    await press(page, 'Save')
    await waitFor(() =>
      expect(page.canvas.getByLabelText('Title')).toHaveAccessibleDescription(TITLE_IS_TAKEN),
    )
  },
}
