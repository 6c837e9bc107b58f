import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { SuggestionsView } from '@shared/ui/popular/suggestions-view'
import { products } from '../../support/samples'

/** Popular products that are not in this visitor’s cart. Lesson 13 caches them for each visitor. */
const meta = {
  title: 'Views/Popular/SuggestionsView',
  component: SuggestionsView,
  args: { products: products.slice(0, 3) },
} satisfies Meta<typeof SuggestionsView>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Loading: Story = { args: { products: undefined } }

export const NothingToSuggest: Story = { args: { products: [] } }
