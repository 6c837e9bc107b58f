import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { MessageRegion } from '@shared/ui/frame/message-region'
import { announce } from '@shared/ui/messages'
import { expectMessage, expectText } from '../../plays/common'
import { inside } from '../../support/decorators'
import { longProduct, SAVE_FAILED } from '../../support/samples'

/** The page’s live region. Any code can fill it by calling `announce`. */
const meta = {
  title: 'Views/Frame/MessageRegion',
  component: MessageRegion,
  decorators: [inside('div', 'page')],
  argTypes: { failure: { control: 'object' } },
} satisfies Meta<typeof MessageRegion>
export default meta

type Story = StoryObj<typeof meta>

export const Problem: Story = {
  args: { failure: { message: SAVE_FAILED } },
  play: (page) => expectMessage(page, SAVE_FAILED),
}

/** A confirmation goes by itself after four seconds. */
export const Confirmation: Story = {
  async play(page) {
    announce('Added Notebook.', 'confirmation')
    await expectMessage(page, 'Added Notebook.')
  },
}

export const VeryLongText: Story = { args: { failure: { message: longProduct.description } } }

export const Empty: Story = { play: (page) => expectText(page, 'message', '') }
