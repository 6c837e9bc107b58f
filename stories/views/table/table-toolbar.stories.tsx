import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { TableToolbar } from '@shared/ui/table/table-toolbar'
import { follow } from '../../plays/common'
import { inTableCard, targetFor } from '../../support/table-frame'

const onFollow = fn().mockName('onFollow')

/** The search field, and the links that filter and sort. */
const meta = {
  title: 'Views/Table/TableToolbar',
  component: TableToolbar,
  decorators: inTableCard,
  args: {
    query: { q: '', filter: 'all', sort: 'added', page: 1 },
    onSearch: fn(),
    toFilter: targetFor(onFollow),
    toSort: targetFor(onFollow),
  },
} satisfies Meta<typeof TableToolbar>
export default meta

type Story = StoryObj<typeof meta>

export const Initial: Story = {}

/** The link of the current sort reverses it. */
export const Narrowed: Story = {
  args: { query: { q: 'plan', filter: 'active', sort: 'due', page: 1 } },
  async play(page) {
    await follow(page, 'Due')
    await expect(onFollow).toHaveBeenCalledWith('-due')
  },
}
