import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { delay, http } from 'msw'
import { expect } from 'storybook/test'
import { Providers } from '../../lessons/02-use-reducer/app/providers'
import { Cart as CartFeature } from '../../lessons/02-use-reducer/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/02-use-reducer/features/counter/counter'
import { Header } from '../../lessons/02-use-reducer/features/header/header'
import { Todos as TodosFeature } from '../../lessons/02-use-reducer/features/todos/todos'
import { databaseDown } from '../mocks/api'
import { msw } from '../mocks/msw'
import { expectLoadFailed, playCart } from '../plays/cart'
import { playCounter } from '../plays/counter'
import { playTodos } from '../plays/todos'

/** Each feature has a reducer, in a context. MSW serves the catalogue. */
const meta: Meta = {
  title: 'Lessons/02 useReducer',
  decorators: (Story) => (
    <Providers>
      <Header />
      <Story />
    </Providers>
  ),
}
export default meta

export const Counter: StoryObj = { render: () => <CounterFeature />, play: playCounter }
export const Cart: StoryObj = { render: () => <CartFeature />, play: playCart }
export const Todos: StoryObj = { render: () => <TodosFeature />, play: playTodos }

export const CatalogueLoading: StoryObj = {
  ...Cart,
  beforeEach: () => msw.use(http.get('/api/products', () => delay('infinite'))),
  play: ({ canvas }) => expect(canvas.getByText(/^Loading/)).toBeVisible(),
}

/** Only the first request fails, so **Try again** loads it. */
export const CatalogueFailed: StoryObj = {
  ...Cart,
  beforeEach: () => msw.use(http.get('/api/products', databaseDown, { once: true })),
  play: expectLoadFailed,
}
