import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { FilterLinks } from '@shared/ui/todos/filter-links'
import * as controls from '../../support/controls'
import { inPage } from '../../support/decorators'

/** The three links that set `?filter=`. */
const meta = {
  title: 'Views/Todos/FilterLinks',
  component: FilterLinks,
  decorators: [inPage],
  args: { current: 'all' },
  argTypes: { current: controls.filter },
} satisfies Meta<typeof FilterLinks>
export default meta

type Story = StoryObj<typeof meta>

export const All: Story = {}

export const Active: Story = { args: { current: 'active' } }

export const Completed: Story = { args: { current: 'completed' } }
