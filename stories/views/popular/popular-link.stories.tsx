import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { PopularLink } from '@shared/ui/popular/popular-link'
import { inPage } from '../../support/decorators'

/** The header’s link to the ranking. */
const meta = {
  title: 'Views/Popular/PopularLink',
  component: PopularLink,
  decorators: [inPage],
} satisfies Meta<typeof PopularLink>
export default meta

export const Default: StoryObj<typeof meta> = {}
