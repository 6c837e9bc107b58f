import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { clear, createStore } from 'idb-keyval'
import { http, HttpResponse } from 'msw'
import { expect, waitFor } from 'storybook/test'
import { APP_ID } from '@shared/app-id'
import { LIST_IS_FULL } from '@shared/domain/todos'
import { Providers } from '../../lessons/15-offline/app/providers'
import { Cart as CartFeature } from '../../lessons/15-offline/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/15-offline/features/counter/counter'
import { Header } from '../../lessons/15-offline/features/header/header'
import { Queue } from '../../lessons/15-offline/features/queue/queue'
import { Waiting } from '../../lessons/15-offline/features/queue/waiting'
import { Todos as TodosFeature } from '../../lessons/15-offline/features/todos/todos'
import { discard } from '../../lessons/15-offline/store/queue-mutations'
import { getQueue, setQueue } from '../../lessons/15-offline/store/queue-state'
import { apiError, stored } from '../mocks/api'
import { msw } from '../mocks/msw'
import { playCart } from '../plays/cart'
import { expectText, settled } from '../plays/common'
import { playCounter } from '../plays/counter'
import { addTodo, expectTitles, playRollback, playTodos } from '../plays/todos'

const database = createStore(APP_ID, 'state')

/** The lesson’s cache and queue, on real IndexedDB, with no service worker. MSW plays the REST API. */
const meta: Meta = {
  title: 'Lessons/15 Offline',
  async beforeEach() {
    await clear(database)
    // The queue is in a module, and would go on sending during the next story.
    return () => {
      getQueue().writes.forEach(({ key }) => discard(key))
      setQueue({ writes: [] })
    }
  },
  decorators: (Story) => (
    <Providers>
      <Header />
      <Queue />
      <Story />
      <Waiting />
    </Providers>
  ),
}
export default meta

export const Counter: StoryObj = { render: () => <CounterFeature />, play: playCounter }
export const Cart: StoryObj = { render: () => <CartFeature />, play: playCart }
export const Todos: StoryObj = { render: () => <TodosFeature />, play: playTodos }

/** No write reaches the server while `connected` is off. Turn it on, and the queue is sent. */
export const Queued: StoryObj<{ connected: boolean }> = {
  render: () => <TodosFeature />,
  args: { connected: false },
  argTypes: { connected: { control: 'boolean' } },
  beforeEach({ args }) {
    if (!args.connected)
      msw.use(
        http.all('/api/*', ({ request }) =>
          request.method === 'GET' ? undefined : HttpResponse.error(),
        ),
      )
  },
  async play(page) {
    await settled(page)
    await addTodo(page, 'Buy ink')
    await expectText(page, 'queued', 'The server is not answering. 1 change is waiting.')
    await expectTitles(page, ['Buy ink'])
  },
}

/** The first request is lost. The write waits, and is stored by the next. */
export const SentLater: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.post('/api/todos', () => HttpResponse.error(), { once: true })),
  async play(page) {
    await settled(page)
    await addTodo(page, 'Buy ink')
    await waitFor(() => expect(stored.todos).toMatchObject([{ title: 'Buy ink' }]))
    await waitFor(() => expect(page.canvas.queryByTestId('queued')).toBeNull())
    await expectTitles(page, ['Buy ink'])
  },
}

/** A write that the API rejects is not sent again. It is listed until you dismiss it. */
export const Rejected: StoryObj = {
  ...Todos,
  beforeEach: () => msw.use(http.post('/api/todos', () => apiError(409, LIST_IS_FULL))),
  async play(page) {
    await playRollback(page, LIST_IS_FULL)
    await expect(page.canvas.getByTestId('refused')).toHaveTextContent('Buy ink')
  },
}
