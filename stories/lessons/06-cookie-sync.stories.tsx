import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { expect } from 'storybook/test'
import { APP_ID } from '@shared/app-id'
import { Cart as CartFeature } from '../../lessons/06-cookie-sync/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/06-cookie-sync/features/counter/counter'
import { Header } from '../../lessons/06-cookie-sync/features/header/header'
import { Todos as TodosFeature } from '../../lessons/06-cookie-sync/features/todos/todos'
import { hydrated } from '../../lessons/06-cookie-sync/store/hydrate'
import { RestoreGate } from '../../lessons/06-cookie-sync/store/restore-gate'
import { makeStore } from '../../lessons/06-cookie-sync/store/store'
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

/** The lesson’s store, on the browser’s real cookies. Each story starts with none. */
const meta: Meta = {
  title: 'Lessons/06 Cookies',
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
    await expect(decodeURIComponent(document.cookie)).toContain(`${APP_ID}.counter={"count":9}`)
  },
}

export const Cart: StoryObj = { render: () => <CartFeature />, play: playCart }
export const Todos: StoryObj = { render: () => <TodosFeature />, play: playTodos }

/** An earlier visit left a count in a cookie, which `HYDRATE` brings into the store. */
export const AfterAReload: StoryObj = {
  ...Counter,
  name: 'After a Reload',
  beforeEach() {
    document.cookie = `${APP_ID}.counter=${encodeURIComponent('{"count":42}')}; Path=/`
  },
  play: (page) => expectText(page, 'count', '42'),
}
