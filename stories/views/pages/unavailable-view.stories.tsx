import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { UnavailableView } from '@shared/ui/pages/unavailable-view'

/** For a page that the server could not render. */
const meta = {
  title: 'Views/Pages/UnavailableView',
  component: UnavailableView,
} satisfies Meta<typeof UnavailableView>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}
