import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { LoadingView } from '@shared/ui/pages/loading-view'

/** The static shell of a page whose content is streamed. */
const meta = {
  title: 'Views/Pages/LoadingView',
  component: LoadingView,
  args: { title: 'Counter', subject: 'the counter' },
} satisfies Meta<typeof LoadingView>
export default meta

export const Default: StoryObj<typeof meta> = {}
