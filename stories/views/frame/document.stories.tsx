import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect } from 'storybook/test'
import { Document } from '@shared/ui/frame/document'
import { inPage } from '../../support/decorators'

/** The `<html>` of an App Router lesson. A page can have only one, so this shows its markup. */
const meta = {
  title: 'Views/Frame/Document',
  component: Document,
  decorators: [inPage],
  args: { children: 'The app' },
  render: (args) => <code>{renderToStaticMarkup(<Document {...args} />)}</code>,
} satisfies Meta<typeof Document>
export default meta

type Story = StoryObj<typeof meta>

export const Markup: Story = {
  play: ({ canvasElement }) => expect(canvasElement).toHaveTextContent('<html lang="en">'),
}
