import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { expect, waitFor } from 'storybook/test'
import { APP_ID } from '@shared/app-id'
import { Cart as CartFeature } from '../../lessons/05-persistence/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/05-persistence/features/counter/counter'
import { Header } from '../../lessons/05-persistence/features/header/header'
import { Todos as TodosFeature } from '../../lessons/05-persistence/features/todos/todos'
import { hydrated } from '../../lessons/05-persistence/store/hydrate'
import { RestoreGate } from '../../lessons/05-persistence/store/restore-gate'
import { makeStore } from '../../lessons/05-persistence/store/store'
import { playCart } from '../plays/cart'
import { expectText } from '../plays/common'
import { playCounter } from '../plays/counter'
import { playTodos } from '../plays/todos'
import { products } from '../support/samples'

// The wrapper keeps one store for as long as the page lives, so a story makes its own.
function App({ children }: { children: ReactNode }) {
  const [store] = useState(() => {
    const store = makeStore()
    store.dispatch(hydrated({ catalogue: { status: 'ready', products } }))
    return store
  })
  return (
    <Provider store={store}>
      <RestoreGate>{children}</RestoreGate>
    </Provider>
  )
}

/** The lesson’s store, on the browser’s real local storage. Each story starts with that empty. */
const meta: Meta = {
  title: 'Lessons/05 redux-persist',
  parameters: { nextjs: { appDirectory: false } },
  decorators: (Story) => (
    <App>
      <Header />
      <Story />
    </App>
  ),
}
export default meta

export const Counter: StoryObj = {
  render: () => <CounterFeature />,
  async play(page) {
    await playCounter(page)
    await waitFor(() => expect(localStorage.getItem(`${APP_ID}:counter`)).toContain('"count":"9"'))
  },
}

export const Cart: StoryObj = { render: () => <CartFeature />, play: playCart }
export const Todos: StoryObj = { render: () => <TodosFeature />, play: playTodos }

/** An earlier visit left a count in local storage. */
export const AfterAReload: StoryObj = {
  ...Counter,
  name: 'After a Reload',
  beforeEach() {
    // redux-persist stores an object whose fields are each JSON again.
    const stored = { count: '42', _persist: JSON.stringify({ version: 1, rehydrated: true }) }
    localStorage.setItem(`${APP_ID}:counter`, JSON.stringify(stored))
  },
  play: (page) => expectText(page, 'count', '42'),
}
