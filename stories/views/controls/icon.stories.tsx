import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { Icon } from '@shared/ui/controls/icon'
import { inPage } from '../../support/decorators'

/** Decoration for a control that has a name of its own. */
const meta = {
  title: 'Views/Controls/Icon',
  component: Icon,
  decorators: [inPage],
  args: { name: 'details' },
  argTypes: { name: { control: 'inline-radio', options: ['details', 'remove', 'plus'] } },
} satisfies Meta<typeof Icon>
export default meta

type Story = StoryObj<typeof meta>

export const Details: Story = {}

export const Remove: Story = { args: { name: 'remove' } }

export const Plus: Story = { args: { name: 'plus' } }
