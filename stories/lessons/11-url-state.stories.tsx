import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { NuqsTestingAdapter } from 'nuqs/adapters/testing'
import { useState, type ReactNode } from 'react'
import { expect, waitFor } from 'storybook/test'
import { Cart as CartFeature } from '../../lessons/11-url-state/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/11-url-state/features/counter/counter'
import { Todos as TodosFeature } from '../../lessons/11-url-state/features/todos/todos'
import { TodosProvider } from '../../lessons/11-url-state/features/todos/todos-provider'
import lesson from '../../lessons/11-url-state/lesson.json'
import { playCart } from '../plays/cart'
import { expectText } from '../plays/common'
import { playCounter } from '../plays/counter'
import { playTodos } from '../plays/todos'
import { products } from '../support/samples'

type Args = { query: string }

/** The page's real address is Storybook's, so nuqs gets one in memory. */
function Address({ query, children }: Args & { children: ReactNode }) {
  const [shown, show] = useState(query)

  return (
    <NuqsTestingAdapter
      hasMemory
      searchParams={query}
      onUrlUpdate={({ queryString }) => show(queryString)}
    >
      <div className="address-bar">
        Query <code data-testid="query">{shown}</code>
      </div>
      {children}
    </NuqsTestingAdapter>
  )
}

const described = (story: string) => ({ docs: { description: { story } } })

const meta: Meta<Args> = {
  title: 'Lessons/11 nuqs',
  args: { query: '' },
  decorators: (Story, { args }) => (
    <Address key={args.query} query={args.query}>
      <Story />
    </Address>
  ),
  parameters: {
    docs: {
      description: {
        component: `${lesson.summary}\n\nThese stories run the lesson’s own features and parsers on nuqs’s testing adapter. The control \`query\` opens another address.`,
      },
      story: { autoplay: false },
    },
  },
}
export default meta

type Story = StoryObj<Args>

export const Counter: Story = {
  parameters: described('Change the modifier and apply it. A default leaves the query.'),
  render: () => <CounterFeature />,
  async play(page) {
    await playCounter(page)
    await waitFor(() => expect(page.canvas.getByTestId('query')).toHaveTextContent('count=9'))
  },
}

export const Cart: Story = {
  parameters: described('Add products. The query holds ids and quantities, and no price.'),
  render: () => <CartFeature products={products} />,
  async play(page) {
    await playCart(page)
    await expectText(page, 'query', '?cart=1x2,9x3')
  },
}

export const Todos: Story = {
  parameters: described('Add todos and filter them. Only the filter is in the query.'),
  render: () => (
    <TodosProvider>
      <TodosFeature />
    </TodosProvider>
  ),
  async play(page) {
    await playTodos(page)
    await expectText(page, 'query', '?filter=all')
  },
}

export const CutShort: Story = {
  ...Cart,
  name: 'A Link That Was Cut Short',
  args: { query: '?cart=1x2,9x' },
  parameters: described('The last item cannot be read, and the others are kept.'),
  play: (page) => expectText(page, 'cart-total', '$25.00'),
}
