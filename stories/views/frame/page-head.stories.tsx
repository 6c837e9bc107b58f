import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, waitFor } from 'storybook/test'
import { PageHead } from '@shared/ui/frame/page-head'
import { inPage } from '../../support/decorators'

/** Sets the tab’s title under either router, and its icon under the Pages Router. */
const meta = {
  title: 'Views/Frame/PageHead',
  component: PageHead,
  args: { title: 'Cart' },
  decorators: [
    (Story) => (
      <p>
        <Story />
        This draws nothing. Open the story in a tab of its own to see its title.
      </p>
    ),
    inPage,
  ],
} satisfies Meta<typeof PageHead>
export default meta

type Story = StoryObj<typeof meta>

export const AppRouter: Story = {
  play: () => waitFor(() => expect(document.title).toBe('Cart · State Workbook')),
}

export const PagesRouter: Story = {
  args: { title: 'Todos' },
  parameters: { nextjs: { appDirectory: false } },
  play: () => waitFor(() => expect(document.title).toBe('Todos · State Workbook')),
}
