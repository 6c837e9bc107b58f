import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query'
import { delay, http, HttpResponse } from 'msw'
import { expect } from 'storybook/test'
import { Providers } from '../../lessons/12-tanstack-query/app/providers'
import { Cart as CartFeature } from '../../lessons/12-tanstack-query/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/12-tanstack-query/features/counter/counter'
import { Header } from '../../lessons/12-tanstack-query/features/header/header'
import { Todos as TodosFeature } from '../../lessons/12-tanstack-query/features/todos/todos'
import { todosQuery } from '../../lessons/12-tanstack-query/features/todos/todos-api'
import { databaseDown } from '../mocks/api'
import { msw } from '../mocks/msw'
import { playCart } from '../plays/cart'
import { playCounter } from '../plays/counter'
import { playRollback, playSaving, playTodos } from '../plays/todos'
import { SAVE_FAILED, todo } from '../support/samples'

/** The lesson’s client and queries. MSW plays the REST API, and Actions lists each request. */
const meta: Meta = {
  title: 'Lessons/12 TanStack Query',
  decorators: (Story, { loaded }) => (
    <Providers>
      <HydrationBoundary state={loaded.prefetched}>
        <Header />
        <Story />
      </HydrationBoundary>
    </Providers>
  ),
}
export default meta

export const Counter: StoryObj = { render: () => <CounterFeature />, play: playCounter }
export const Cart: StoryObj = { render: () => <CartFeature />, play: playCart }
export const Todos: StoryObj = { render: () => <TodosFeature />, play: playTodos }

export const Loading: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.get('/api/todos', () => delay('infinite'))),
  play: ({ canvas }) => expect(canvas.getByText(/^Loading/)).toBeVisible(),
}

/** The server has filled the cache, so the first render has the todos. */
export const Prefetched: StoryObj = {
  ...Todos,
  loaders() {
    const client = new QueryClient()
    client.setQueryData(todosQuery.queryKey, [todo])
    return { prefetched: dehydrate(client) }
  },
  beforeEach: () => msw.use(http.get('/api/todos', () => delay('infinite'))),
  play: ({ canvas }) => expect(canvas.getByText(todo.title)).toBeVisible(),
}

/** The row shows before the server responds. Here it never does. */
export const Saving: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.post('/api/todos', () => delay('infinite'))),
  play: playSaving,
}

/** The mutation fails, its update is rolled back, and the text returns to the field. */
export const RolledBack: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.post('/api/todos', databaseDown)),
  play: (page) => playRollback(page, SAVE_FAILED),
}

export const LostConnection: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.post('/api/todos', () => HttpResponse.error())),
  play: (page) => playRollback(page, 'The server did not answer'),
}
