import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { HomeView } from '@shared/ui/pages/home-view'
import { longProduct, longTodos } from '../../support/samples'

/** A lesson’s first page, made from its `lesson.json`. */
const meta = {
  title: 'Views/Pages/HomeView',
  component: HomeView,
  args: {
    lesson: {
      title: 'useState',
      summary: 'State lives in useState, shared through one context for each feature.',
      try: ['Add to the counter.', 'Move between the pages.', 'Reload.'],
    },
  },
} satisfies Meta<typeof HomeView>
export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const VeryLongText: Story = {
  args: {
    lesson: {
      title: longProduct.name,
      summary: longProduct.description,
      try: longTodos.map(({ title }) => title),
    },
  },
}
