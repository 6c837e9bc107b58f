import { configureStore, type Store } from '@reduxjs/toolkit'
import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { productAdded } from '../../lessons/04-wrapper-hydration/features/cart/cart-slice'
import { catalogueLoaded } from '../../lessons/04-wrapper-hydration/features/cart/catalogue-slice'
import { operationApplied } from '../../lessons/04-wrapper-hydration/features/counter/counter-slice'
import { hydrated } from '../../lessons/04-wrapper-hydration/store/hydrate'
import { rootReducer, type RootState } from '../../lessons/04-wrapper-hydration/store/root-reducer'
import { makeStore } from '../../lessons/04-wrapper-hydration/store/store'
import { expectPanel, walkThrough } from '../plays/walkthrough'
import { notebook, products } from '../support/samples'
import { Walkthrough, type Script } from './walkthrough'

/**
 * next-redux-wrapper sends the server's whole store with every page. Two browsers get the same
 * `HYDRATE` here. One runs lesson 04's reducers, and the other spreads the payload over its state.
 */
const meta: Meta = { title: 'Ideas/Merging HYDRATE' }
export default meta

const SERVER = 'The server’s store'
const WELL = 'Merged well: one owner per slice'
const BADLY = 'Merged badly: { ...state, ...payload }'

const spreadEverything: typeof rootReducer = (state, action) =>
  rootReducer(hydrated.match(action) ? { ...state, ...action.payload } : state, action)

function summarise(store: Store<RootState>) {
  const { counter, cart, catalogue } = store.getState()
  return { counter, cart, catalogue: `${catalogue.products.length} products` }
}

const script: Script = async function* () {
  const well = makeStore()
  const badly = configureStore({ reducer: spreadEverything })
  const step = (text: string, server?: Store<RootState>) => ({
    text,
    panels: {
      [SERVER]: server ? summarise(server) : null,
      [WELL]: summarise(well),
      [BADLY]: summarise(badly),
    },
  })

  yield step('Two browsers start with the same empty store. The server has none between requests.')

  for (const store of [well, badly]) {
    store.dispatch(operationApplied({ operation: 'add', modifier: 5 }))
    store.dispatch(productAdded(notebook.id))
  }
  yield step('The visitor counts to 5 and adds a notebook. Only the browser knows.')

  const server = makeStore()
  server.dispatch(catalogueLoaded(products))
  yield step(
    'They follow a link to the cart. The server makes a new store and loads the catalogue into it. Its count is 0 and its cart is empty.',
    server,
  )

  for (const store of [well, badly]) store.dispatch(hydrated(server.getState()))
  return step(
    'HYDRATE arrives. Where only the catalogue’s slice listens, the visitor’s state stays. Spreading the payload brings the catalogue too, and wipes the count and the cart.',
    server,
  )
}

export const WellAndBadly: StoryObj = {
  name: 'Well and Badly',
  render: () => <Walkthrough script={script} />,
  play: (page) =>
    walkThrough(page, [
      () => expectPanel(page, WELL, 'count: 0'),
      () => expectPanel(page, BADLY, 'count: 5'),
      () => expectPanel(page, SERVER, '12 products'),
      async () => {
        for (const kept of ['count: 5', 'quantity: 1', '12 products']) {
          await expectPanel(page, WELL, kept)
        }
        for (const left of ['count: 0', 'items: []', '12 products']) {
          await expectPanel(page, BADLY, left)
        }
      },
    ]),
}
