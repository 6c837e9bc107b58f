import { getRouter } from '@storybook/nextjs-vite/navigation.mock'
import { mocked } from 'storybook/test'
import type { Todo } from '@shared/domain/todos'
import type * as TodoActions from '../../../lessons/08-server-actions/features/todos/todos-actions'
import {
  todosReducer,
  type TodosAction,
} from '../../../lessons/08-server-actions/features/todos/todos-reducer'

type Fields = { id: string; title: string; done: boolean }
type ListAction = Exclude<keyof typeof TodoActions, 'saveTodo'>

const CHANGES: Record<ListAction, (fields: Fields) => TodosAction> = {
  addTodo: (todo) => ({ type: 'todoAdded', todo: { ...todo, dueDate: null } }),
  deleteTodo: ({ id }) => ({ type: 'todoDeleted', id }),
  markTodo: ({ id, done }) => ({ type: 'todoEdited', id, changes: { done } }),
  renameTodo: ({ id, title }) => ({ type: 'todoEdited', id, changes: { title } }),
  markAllTodos: ({ done }) => ({ type: 'allMarked', done }),
  clearCompleted: () => ({ type: 'completedCleared' }),
}

let stored: Todo[] = []

/** What the page would read from the database. */
export const storedTodos = () => stored

export function changeStoredTodos(change: TodosAction) {
  stored = todosReducer(stored, change)
}

/** Makes a lesson's mocked actions change `storedTodos`. Return the result from `beforeEach`. */
export function mockTodoActions(actions: typeof TodoActions) {
  for (const name of Object.keys(CHANGES) as ListAction[]) {
    mocked(actions[name]).mockImplementation(async (_previous, form) => {
      const text = (field: string) => String(form.get(field))
      const fields = { id: text('id'), title: text('title'), done: text('done') === 'true' }
      changeStoredTodos(CHANGES[name](fields))
      getRouter().refresh()
      return null
    })
  }
  return () => void (stored = [])
}
