import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect } from 'storybook/test'
import { playCart } from '../plays/cart'
import type { Page } from '../plays/common'
import { playCounter } from '../plays/counter'
import { playTodos } from '../plays/todos'
import { cart, counter, todos } from './features'
import { ThreeWays } from './three-ways'

/**
 * One view drives the same feature of lessons 01, 02 and 03 at once, each on its own state. Click,
 * and compare what each holds and what each was told. MSW serves the catalogue.
 */
const meta: Meta = { title: 'Side by side/One click, three ways' }
export default meta

async function expectInAll({ canvas }: Page, state: string, slice: string, action: string) {
  for (const held of canvas.getAllByTestId('state')) await expect(held).toHaveTextContent(state)

  const [, ofReducer, ofSlice] = canvas.getAllByTestId('last-action')
  await expect(ofReducer).toHaveTextContent(`"${action}"`)
  await expect(ofSlice).toHaveTextContent(`"${slice}/${action}"`)
}

/** Redux Toolkit keeps the modifier in a slice of its own, so the action has to carry it. */
export const Counter: StoryObj = {
  render: () => <ThreeWays feature={counter} />,
  async play(page) {
    await playCounter(page)
    await expectInAll(page, 'count: 9', 'counter', 'operationApplied')
  },
}

/** All three hold ids and quantities only. Names, prices and totals are derived. */
export const Cart: StoryObj = {
  render: () => <ThreeWays feature={cart} />,
  async play(page) {
    await playCart(page)
    await expectInAll(page, '{ productId: 9, quantity: 3 }', 'cart', 'productRemoved')
  },
}

/** The first two keep an array. The entity adapter keeps the order and the todos apart. */
export const Todos: StoryObj = {
  render: () => <ThreeWays feature={todos} />,
  async play(page) {
    await playTodos(page)
    await expectInAll(page, 'title: "Buy blue ink"', 'todos', 'todoEdited')
  },
}
