import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { fn } from 'storybook/test'
import { MissingRow } from '@shared/ui/table/missing-row'

/** Stands in place of the edit form, when the URL names a todo that does not exist. */
const meta = {
  title: 'Views/Table/MissingRow',
  component: MissingRow,
  args: { back: { href: '/table', onFollow: fn() } },
} satisfies Meta<typeof MissingRow>
export default meta

export const NotFound: StoryObj<typeof meta> = {}
