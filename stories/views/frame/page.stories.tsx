import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, waitFor } from 'storybook/test'
import { Page } from '@shared/ui/frame/page'
import { longProduct, SAVE_FAILED } from '../../support/samples'

/** What every page has: a title, a heading, the live region and the `data-ready` flag. */
const meta = {
  title: 'Views/Frame/Page',
  component: Page,
  args: {
    title: 'Counter',
    wide: false,
    loading: false,
    children: 'The page’s content goes here.',
  },
  render: ({ children, ...args }) => (
    <Page {...args}>
      <p className="card">{children}</p>
    </Page>
  ),
} satisfies Meta<typeof Page>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {
  play: () => waitFor(() => expect(document.documentElement).toHaveAttribute('data-ready')),
}

export const Wide: Story = { args: { wide: true } }

export const Loading: Story = {
  args: { loading: true },
  play: () => waitFor(() => expect(document.documentElement).not.toHaveAttribute('data-ready')),
}

export const Failed: Story = { args: { failure: { message: SAVE_FAILED } } }

export const VeryLongText: Story = {
  args: { title: longProduct.name, children: longProduct.description },
}
