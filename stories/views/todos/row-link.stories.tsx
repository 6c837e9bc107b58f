import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { RowLink } from '@shared/ui/todos/row-link'
import { inPage } from '../../support/decorators'

/** A row’s link to its todo. It does not prefetch, because a list can have a thousand. */
const meta = {
  title: 'Views/Todos/RowLink',
  component: RowLink,
  decorators: [inPage],
  args: { path: '/todos/1', children: 'Water the plants' },
} satisfies Meta<typeof RowLink>
export default meta

export const Default: StoryObj<typeof meta> = {}
