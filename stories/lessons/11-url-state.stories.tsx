import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, waitFor } from 'storybook/test'
import { Cart as CartFeature } from '../../lessons/11-url-state/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/11-url-state/features/counter/counter'
import { Todos as TodosFeature } from '../../lessons/11-url-state/features/todos/todos'
import { TodosProvider } from '../../lessons/11-url-state/features/todos/todos-provider'
import { playCart } from '../plays/cart'
import { expectText, follow } from '../plays/common'
import { playCounter } from '../plays/counter'
import { expectTitles, playTodos } from '../plays/todos'
import { Address } from '../support/address'
import { products } from '../support/samples'

type Args = { query: string }

/**
 * The state is in the URL. These stories run the lesson’s features and parsers on nuqs’s testing
 * adapter, and the control `query` opens another URL.
 */
const meta: Meta<Args> = {
  title: 'Lessons/11 nuqs',
  args: { query: '' },
  argTypes: { query: { control: 'text' } },
  decorators: (Story, { args }) => (
    <Address key={args.query} query={args.query}>
      <Story />
    </Address>
  ),
}
export default meta

type Story = StoryObj<Args>

/** Change the modifier and apply it. A default leaves the query. */
export const Counter: Story = {
  render: () => <CounterFeature />,
  async play(page) {
    await playCounter(page)
    await waitFor(() => expect(page.canvas.getByTestId('query')).toHaveTextContent('count=9'))
  },
}

/** Add products. The query holds ids and quantities, and no price. */
export const Cart: Story = {
  render: () => <CartFeature products={products} />,
  async play(page) {
    await playCart(page)
    await expectText(page, 'query', '?cart=1x2,9x3')
  },
}

/** Add todos and filter them. Only the filter is in the query. */
export const Todos: Story = {
  render: () => (
    <TodosProvider>
      <TodosFeature />
    </TodosProvider>
  ),
  async play(page) {
    await playTodos(page)
    await follow(page, 'Active')
    await expectTitles(page, ['Buy blue ink'])
    await expectText(page, 'query', '?filter=active')
  },
}

/** The last item cannot be read, and the others are kept. */
export const CutShort: Story = {
  ...Cart,
  name: 'A Link That Was Cut Short',
  args: { query: '?cart=1x2,9x' },
  play: (page) => expectText(page, 'cart-total', '$25.00'),
}
