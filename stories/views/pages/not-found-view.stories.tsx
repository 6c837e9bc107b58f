import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { NotFoundView } from '@shared/ui/pages/not-found-view'

/** For an address that the app does not have. */
const meta = {
  title: 'Views/Pages/NotFoundView',
  component: NotFoundView,
} satisfies Meta<typeof NotFoundView>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}
