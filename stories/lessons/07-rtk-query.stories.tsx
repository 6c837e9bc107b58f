import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { delay, http, HttpResponse } from 'msw'
import { expect } from 'storybook/test'
import { Providers } from '../../lessons/07-rtk-query/app/providers'
import { Cart as CartFeature } from '../../lessons/07-rtk-query/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/07-rtk-query/features/counter/counter'
import { Header } from '../../lessons/07-rtk-query/features/header/header'
import { Todos as TodosFeature } from '../../lessons/07-rtk-query/features/todos/todos'
import { databaseDown } from '../mocks/api'
import { msw } from '../mocks/msw'
import { expectLoadFailed, playCart } from '../plays/cart'
import { playCounter } from '../plays/counter'
import { playRollback, playSaving, playTodos } from '../plays/todos'
import { SAVE_FAILED } from '../support/samples'

/** The lesson’s store and endpoints. MSW plays the REST API, and Actions lists each request. */
const meta: Meta = {
  title: 'Lessons/07 RTK Query',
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

export const Loading: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.get('/api/todos', () => delay('infinite'))),
  play: ({ canvas }) => expect(canvas.getByText(/^Loading/)).toBeVisible(),
}

/** The read is retried twice before the page gives up. */
export const FailedToLoad: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.get('/api/todos', databaseDown)),
  play: expectLoadFailed,
}

/** The row shows before the server responds. Here it never does. */
export const Saving: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.post('/api/todos', () => delay('infinite'))),
  play: playSaving,
}

/** The write fails, so its patch is undone and the text returns to the field. */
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
