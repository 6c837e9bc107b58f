import { createContext, use, useReducer, type Dispatch, type ReactNode } from 'react'
import type { Todo } from '@shared/domain/todos'
import { todosReducer, type TodosAction } from './todos-reducer'
import { undoable, type History, type HistoryAction } from './undoable'

const historyReducer = undoable(todosReducer)

const TodosContext = createContext<History<Todo[]> | null>(null)
const TodosDispatchContext = createContext<Dispatch<TodosAction | HistoryAction> | null>(null)

export function TodosProvider({ children }: { children: ReactNode }) {
  const [history, dispatch] = useReducer(historyReducer, { past: [], present: [], future: [] })

  return (
    <TodosContext value={history}>
      <TodosDispatchContext value={dispatch}>{children}</TodosDispatchContext>
    </TodosContext>
  )
}

export function useTodosHistory() {
  const history = use(TodosContext)
  if (!history) throw new Error('useTodosHistory needs a TodosProvider above it.')
  return history
}

export function useTodos() {
  return useTodosHistory().present
}

export function useTodosDispatch() {
  const dispatch = use(TodosDispatchContext)
  if (!dispatch) throw new Error('useTodosDispatch needs a TodosProvider above it.')
  return dispatch
}
