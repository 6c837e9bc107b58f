import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { SavingIndicator } from '@shared/ui/frame/saving-indicator'
import { inPage, inside } from '../../support/decorators'

/** Shown while a change is not stored yet. In an app, leaving the page meanwhile asks first. */
const meta = {
  title: 'Views/Frame/SavingIndicator',
  component: SavingIndicator,
  decorators: [inside('div', 'brand'), inPage],
} satisfies Meta<typeof SavingIndicator>
export default meta

type Story = StoryObj<typeof meta>

export const Saving: Story = {}
