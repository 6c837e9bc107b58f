import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect } from 'storybook/test'
import { APP_ID } from '@shared/app-id'
import { Providers } from '../../lessons/10-zustand/app/providers'
import { Cart as CartFeature } from '../../lessons/10-zustand/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/10-zustand/features/counter/counter'
import { Header } from '../../lessons/10-zustand/features/header/header'
import { Todos as TodosFeature } from '../../lessons/10-zustand/features/todos/todos'
import { playCart } from '../plays/cart'
import { expectText } from '../plays/common'
import { playCounter } from '../plays/counter'
import { playTodos } from '../plays/todos'

/** The lesson’s stores, on the browser’s real local storage. MSW serves the catalogue. */
const meta: Meta = {
  title: 'Lessons/10 Zustand',
  decorators: (Story) => (
    <Providers>
      <Header />
      <Story />
    </Providers>
  ),
}
export default meta

export const Counter: StoryObj = {
  render: () => <CounterFeature />,
  async play(page) {
    await playCounter(page)
    await expect(localStorage.getItem(`${APP_ID}:counter`)).toContain('"count":9')
  },
}

export const Cart: StoryObj = { render: () => <CartFeature />, play: playCart }
export const Todos: StoryObj = { render: () => <TodosFeature />, play: playTodos }

/** An earlier visit left a count in local storage. */
export const AfterAReload: StoryObj = {
  ...Counter,
  name: 'After a Reload',
  beforeEach() {
    const stored = { state: { count: 42, modifier: 1 }, version: 1 }
    localStorage.setItem(`${APP_ID}:counter`, JSON.stringify(stored))
  },
  play: (page) => expectText(page, 'count', '42'),
}
