import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { getRouter } from '@storybook/nextjs-vite/router.mock'
import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { expect } from 'storybook/test'
import type { CatalogueState } from '@shared/domain/catalogue'
import { Cart as CartFeature } from '../../lessons/04-wrapper-hydration/features/cart/cart'
import { Counter as CounterFeature } from '../../lessons/04-wrapper-hydration/features/counter/counter'
import { Header } from '../../lessons/04-wrapper-hydration/features/header/header'
import { Todos as TodosFeature } from '../../lessons/04-wrapper-hydration/features/todos/todos'
import { hydrated } from '../../lessons/04-wrapper-hydration/store/hydrate'
import { makeStore } from '../../lessons/04-wrapper-hydration/store/store'
import { expectLoadFailed, playCart } from '../plays/cart'
import { press } from '../plays/common'
import { playCounter } from '../plays/counter'
import { playTodos } from '../plays/todos'
import { products } from '../support/samples'

// The wrapper keeps one store for as long as the page lives, so a story makes its own.
function App({ catalogue, children }: { catalogue: CatalogueState; children: ReactNode }) {
  const [store] = useState(() => {
    const store = makeStore()
    store.dispatch(hydrated({ catalogue }))
    return store
  })
  return <Provider store={store}>{children}</Provider>
}

/** Each story’s store gets the `HYDRATE` that `getServerSideProps` would have sent. */
const meta: Meta = {
  title: 'Lessons/04 next-redux-wrapper',
  parameters: {
    nextjs: { appDirectory: false, router: { asPath: '/cart' } },
    catalogue: { status: 'ready', products },
  },
  decorators: (Story, { parameters }) => (
    <App catalogue={parameters.catalogue}>
      <Header />
      <Story />
    </App>
  ),
}
export default meta

export const Counter: StoryObj = { render: () => <CounterFeature />, play: playCounter }
export const Cart: StoryObj = { render: () => <CartFeature />, play: playCart }
export const Todos: StoryObj = { render: () => <TodosFeature />, play: playTodos }

/** **Try again** asks the router for the same page, which would run `getServerSideProps` again. */
export const CatalogueFailed: StoryObj = {
  ...Cart,
  parameters: { catalogue: { status: 'failed', products: [] } },
  async play(page) {
    await expectLoadFailed(page)
    await press(page, 'Try again')
    await expect(getRouter().replace).toHaveBeenCalledWith('/cart')
  },
}
