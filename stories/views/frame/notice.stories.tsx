import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { MessageRegion } from '@shared/ui/frame/message-region'
import { Notice } from '@shared/ui/frame/notice'
import { expectMessage } from '../../plays/common'
import { inside } from '../../support/decorators'

/** Puts a message from the server into the live region of the page inside it. */
const meta = {
  title: 'Views/Frame/Notice',
  component: Notice,
  decorators: [inside('div', 'page')],
  args: { text: 'Merged into your account: 2 todos.', children: <MessageRegion /> },
  argTypes: { children: { control: false } },
} satisfies Meta<typeof Notice>
export default meta

export const AfterSigningIn: StoryObj<typeof meta> = {
  play: (page) => expectMessage(page, page.args.text),
}
