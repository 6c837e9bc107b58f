import { createContext, use, type ReactNode } from 'react'
import type { Todo, TodoEdit } from '@shared/domain/todos'

function useTodosState() {
  // TODO 1. Keep the list in state. It starts empty.
  const todos: Todo[] = []

  function add(_todo: Todo) {
    // TODO 2. Append the todo, if `hasRoomForTodo` from '@shared/domain/todos' allows one more.
  }

  function edit(_id: string, _changes: TodoEdit) {
    // TODO 3. Lay the changes over the todo with this id.
  }

  function remove(_id: string) {
    // TODO 3. Take out the todo with this id.
  }

  function markAll(_done: boolean) {
    // TODO 4. Set `done` on every todo.
  }

  function clearCompleted() {
    // TODO 4. Keep only the todos that are not done.
  }

  return { todos, add, edit, remove, markAll, clearCompleted }
}

const TodosContext = createContext<ReturnType<typeof useTodosState> | null>(null)

export function TodosProvider({ children }: { children: ReactNode }) {
  return <TodosContext value={useTodosState()}>{children}</TodosContext>
}

export function useTodos() {
  const todos = use(TodosContext)
  if (!todos) throw new Error('useTodos needs a TodosProvider above it.')
  return todos
}
