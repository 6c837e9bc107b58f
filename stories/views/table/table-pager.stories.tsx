import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, fn } from 'storybook/test'
import { TablePager } from '@shared/ui/table/table-pager'
import { expectText, follow } from '../../plays/common'
import { inTableCard, targetFor } from '../../support/table-frame'

const onFollow = fn().mockName('onFollow')
const shown = { rows: [], page: 1, pageCount: 10, total: 200, hasTodos: true }

/** The status describes the rows in view, and the links count from the page in the URL. */
const meta = {
  title: 'Views/Table/TablePager',
  component: TablePager,
  decorators: inTableCard,
  args: { shown, wanted: 1, toPage: targetFor(onFollow) },
} satisfies Meta<typeof TablePager>
export default meta

type Story = StoryObj<typeof meta>

export const FirstPage: Story = {}

export const LastPage: Story = { args: { shown: { ...shown, page: 10 }, wanted: 10 } }

/** Page 2 has not arrived yet, and a second click asks for page 3. */
export const Loading: Story = {
  args: { wanted: 2 },
  async play(page) {
    await expectText(page, 'page-status', 'Page 1 of 10')
    await follow(page, 'Next page')
    await expect(onFollow).toHaveBeenCalledWith(3)
  },
}
