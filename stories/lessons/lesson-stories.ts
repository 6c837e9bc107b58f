import type { StoryObj } from '@storybook/nextjs-vite'
import { expect } from 'storybook/test'
import { playCart } from '../plays/cart'
import { expectMessage, expectText, press, settled } from '../plays/common'
import { playCounter } from '../plays/counter'
import { addTodo, expectTitles, playTodoDetails, playTodos } from '../plays/todos'
import { DATABASE_IS_DOWN, type Conditions } from '../stand-ins/server/database'
import type { LessonFile } from './lesson-meta'

export type Story = StoryObj<Conditions>

export const at = (path: string, story: string) => ({ path, docs: { description: { story } } })

export const counter: Story = {
  parameters: at('/counter', 'Change the modifier and apply it. Dividing by zero is refused.'),
  async play(page) {
    await playCounter(page)
    await expectText(page, 'header-count', '9')
  },
}

export const cart: Story = {
  parameters: at('/cart', 'Add products, change a quantity and remove a line.'),
  async play(page) {
    await playCart(page)
    await expectText(page, 'header-cart', '5')
  },
}

export const todos: Story = {
  parameters: at('/todos', 'Add todos, double-click one to rename it, tick one and filter.'),
  async play(page) {
    await playTodos(page)
    await expectText(page, 'header-todos', '1')
  },
}

export const todoDetails: Story = {
  parameters: at('/todos', 'Add a todo and follow its pencil. Saving there returns to the list.'),
  play: playTodoDetails,
}

export const afterAReload: Story = {
  parameters: at('/counter', 'Press Add and then Reload, to see whether the count survives.'),
  async play(page) {
    const { capabilities }: LessonFile = page.parameters.lesson
    await settled(page)
    await expectText(page, 'count', '0')
    await press(page, 'Add')
    await expectText(page, 'count', '1')
    await settled(page)

    const before = page.canvas.getByRole('main')
    await press(page, 'Reload')
    await expect(before).not.toBeInTheDocument()
    await settled(page)
    await expectText(page, 'count', capabilities.survivesReload ? '1' : '0')
  },
}

export const serverDown: Story = {
  args: { failure: 'everything' },
  parameters: at('/cart', 'Nothing can be read. Set `failure` to `none`, then try again.'),
  async play({ canvas }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('is not answering')
  },
}

export const slowSave: Story = {
  args: { delay: 500 },
  parameters: at(
    '/counter',
    'Press Add. The count changes at once, and “Saving…” shows until it is stored.',
  ),
  async play(page) {
    await settled(page)
    await press(page, 'Add')
    await expectText(page, 'count', '1')
    await expect(await page.canvas.findByTestId('saving')).toBeVisible()
    await settled(page)
    await expectText(page, 'count', '1')
  },
}

function failingSave(failure: Conditions['failure'], message: string, story: string): Story {
  return {
    args: { failure },
    parameters: at('/todos', story),
    async play(page) {
      await settled(page)
      await addTodo(page, 'Buy ink')
      await expectMessage(page, message)
      await settled(page)
      await expectTitles(page, [])
      await expect(page.canvas.getByLabelText('New todo')).toHaveValue('Buy ink')
    },
  }
}

export const failedSave = failingSave(
  'writes',
  DATABASE_IS_DOWN,
  'Add a todo. The database fails the write, so the row is taken back, and its text returns to the field.',
)

export const lostConnection = failingSave(
  'connection',
  'The server did not answer',
  'Add a todo. The write gets no answer at all.',
)
