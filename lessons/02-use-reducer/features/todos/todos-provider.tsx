import { createContext, use, useReducer, type Dispatch, type ReactNode } from 'react'
import type { Todo } from '@shared/domain/todos'
import { todosReducer, type TodosAction } from './todos-reducer'

const TodosContext = createContext<Todo[] | null>(null)
const TodosDispatchContext = createContext<Dispatch<TodosAction> | null>(null)

export function TodosProvider({ children }: { children: ReactNode }) {
  const [todos, dispatch] = useReducer(todosReducer, [])

  return (
    <TodosContext value={todos}>
      <TodosDispatchContext value={dispatch}>{children}</TodosDispatchContext>
    </TodosContext>
  )
}

export function useTodos() {
  const todos = use(TodosContext)
  if (!todos) throw new Error('useTodos needs a TodosProvider above it.')
  return todos
}

export function useTodosDispatch() {
  const dispatch = use(TodosDispatchContext)
  if (!dispatch) throw new Error('useTodosDispatch needs a TodosProvider above it.')
  return dispatch
}
