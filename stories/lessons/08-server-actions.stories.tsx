import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { expect, mocked } from 'storybook/test'
import { countOpen } from '@shared/domain/todos'
import { Header } from '../../lessons/08-server-actions/features/header/header'
import { TodoDetails } from '../../lessons/08-server-actions/features/todos/todo-details'
import { Todos as TodosFeature } from '../../lessons/08-server-actions/features/todos/todos'
import * as actions from '../../lessons/08-server-actions/features/todos/todos-actions'
import { SavingProvider } from '../../lessons/08-server-actions/hooks/saving'
import { keepPending, renderOnRefresh } from '../mocks/server-actions'
import { mockTodoActions, storedTodos } from './mocks/todo-actions'
import { expectMessage, fill, press } from '../plays/common'
import { playRollback, playSaving, playTodos } from '../plays/todos'
import { SAVE_FAILED, todo } from '../support/samples'

/**
 * The lesson’s Client Components. A story passes the props that the page would, and each Server
 * Action is a mock, whose calls Actions lists.
 */
const meta: Meta = {
  title: 'Lessons/08 Server Actions',
  beforeEach: () => mockTodoActions(actions),
  decorators: [
    (Story) => (
      <SavingProvider>
        <Header summary={{ count: 0, cartUnits: 0, openTodos: countOpen(storedTodos()) }} />
        <Story />
      </SavingProvider>
    ),
    renderOnRefresh,
  ],
}
export default meta

export const Todos: StoryObj = {
  render: () => <TodosFeature stored={storedTodos()} />,
  play: playTodos,
}

/** The optimistic row shows for as long as the action is pending. Here that never ends. */
export const Saving: StoryObj = {
  ...Todos,
  beforeEach: () => keepPending(actions.addTodo),
  play: playSaving,
}

/** The action returns a failure. The transition ends, and the page’s own todos show again. */
export const RolledBack: StoryObj = {
  ...Todos,
  beforeEach: () => void mocked(actions.addTodo).mockResolvedValue({ message: SAVE_FAILED }),
  play: (page) => playRollback(page, SAVE_FAILED),
}

/** The action rejects. The page stays, where an error boundary would have replaced it. */
export const LostConnection: StoryObj = {
  ...Todos,
  beforeEach: () =>
    void mocked(actions.addTodo).mockRejectedValue(new TypeError('Failed to fetch')),
  play: (page) => playRollback(page, 'The server did not answer'),
}

/** The page shows the action’s failure, and the form keeps what was typed. */
export const FormFailed: StoryObj = {
  render: () => <TodoDetails id={todo.id} todo={todo} />,
  beforeEach: () => void mocked(actions.saveTodo).mockResolvedValue({ message: SAVE_FAILED }),
  async play(page) {
    await fill(page, 'Title', 'Repot the fern')
    await press(page, 'Save')
    await expectMessage(page, SAVE_FAILED)
    await expect(page.canvas.getByLabelText('Title')).toHaveValue('Repot the fern')
  },
}
