import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { inPage } from '../../support/decorators'

/** A form’s main button. While `pending` it keeps its focus and ignores further presses. */
const meta = {
  title: 'Views/Controls/SubmitButton',
  component: SubmitButton,
  decorators: [inPage],
  args: { children: 'Save', pending: false },
} satisfies Meta<typeof SubmitButton>
export default meta

type Story = StoryObj<typeof meta>

export const Ready: Story = {}

export const Saving: Story = { args: { pending: true } }
