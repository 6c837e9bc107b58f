import type { Meta, StoryObj } from '@storybook/nextjs-vite'
import { getRouter } from '@storybook/nextjs-vite/navigation.mock'
import { expect, mocked } from 'storybook/test'
import type { TodosChange } from '@shared/domain/changes'
import { countOpen, type Todo } from '@shared/domain/todos'
import { Header } from '../../lessons/08-server-actions/features/header/header'
import { PreviewProvider } from '../../lessons/08-server-actions/features/header/preview-provider'
import { TodoDetails } from '../../lessons/08-server-actions/features/todos/todo-details'
import { Todos as TodosFeature } from '../../lessons/08-server-actions/features/todos/todos'
import { changeTodos, saveTodo } from '../../lessons/08-server-actions/features/todos/todos-actions'
import { todosReducer } from '../../lessons/08-server-actions/features/todos/todos-reducer'
import { keepPending, renderOnRefresh } from '../mocks/server-actions'
import { expectMessage, fill, press } from '../plays/common'
import { playRollback, playSaving, playTodos } from '../plays/todos'
import { SAVE_FAILED, todo } from '../support/samples'

/** What the page would read from the database. */
let stored: Todo[] = []

/**
 * The lesson’s Client Components. A story passes the props that the page would, and each Server
 * Action is a mock, whose calls Actions lists.
 */
const meta: Meta = {
  title: 'Lessons/08 Server Actions',
  beforeEach() {
    mocked(changeTodos).mockImplementation(async (change) => {
      stored = todosReducer(stored, change as TodosChange)
      getRouter().refresh()
      return null
    })
    return () => void (stored = [])
  },
  decorators: [
    (Story) => (
      <PreviewProvider>
        <Header stored={{ count: 0, cartUnits: 0, openTodos: countOpen(stored) }} />
        <Story />
      </PreviewProvider>
    ),
    renderOnRefresh,
  ],
}
export default meta

export const Todos: StoryObj = {
  render: () => <TodosFeature stored={stored} />,
  play: playTodos,
}

/** The optimistic row shows for as long as the action is pending. Here that never ends. */
export const Saving: StoryObj = {
  ...Todos,
  beforeEach: () => keepPending(changeTodos),
  play: playSaving,
}

/** The action returns a failure. The transition ends, and the page’s own todos show again. */
export const RolledBack: StoryObj = {
  ...Todos,
  beforeEach: () => void mocked(changeTodos).mockResolvedValue({ message: SAVE_FAILED }),
  play: (page) => playRollback(page, SAVE_FAILED),
}

/** The action rejects. The page stays, where an error boundary would have replaced it. */
export const LostConnection: StoryObj = {
  ...Todos,
  beforeEach: () => void mocked(changeTodos).mockRejectedValue(new TypeError('Failed to fetch')),
  play: (page) => playRollback(page, 'The server did not answer'),
}

/** `useActionState` shows the action’s failure, and the form keeps what was typed. */
export const FormFailed: StoryObj = {
  render: () => <TodoDetails todo={todo} />,
  beforeEach: () => void mocked(saveTodo).mockResolvedValue({ message: SAVE_FAILED }),
  async play(page) {
    await fill(page, 'Title', 'Repot the fern')
    await press(page, 'Save')
    await expectMessage(page, SAVE_FAILED)
    await expect(page.canvas.getByLabelText('Title')).toHaveValue('Repot the fern')
  },
}
