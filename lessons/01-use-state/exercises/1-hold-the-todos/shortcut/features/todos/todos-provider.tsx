import { createContext, use, useSyncExternalStore, type ReactNode } from 'react'
import { hasRoomForTodo, type Todo, type TodoEdit } from '@shared/domain/todos'

// The shortcut: the list is a variable of the module, which on the server every visitor would share.
let list: Todo[] = []
const listeners = new Set<() => void>()
const getList = () => list

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function setTodos(update: (current: Todo[]) => Todo[]) {
  list = update(list)
  listeners.forEach((listener) => listener())
}

function useTodosState() {
  const todos = useSyncExternalStore(subscribe, getList, getList)

  function add(todo: Todo) {
    setTodos((current) => (hasRoomForTodo(current.length) ? [...current, todo] : current))
  }

  function edit(id: string, changes: TodoEdit) {
    // React compares by identity: a changed todo is a new object, in a new array.
    setTodos((current) => current.map((todo) => (todo.id === id ? { ...todo, ...changes } : todo)))
  }

  function remove(id: string) {
    setTodos((current) => current.filter((todo) => todo.id !== id))
  }

  function markAll(done: boolean) {
    setTodos((current) => current.map((todo) => ({ ...todo, done })))
  }

  function clearCompleted() {
    setTodos((current) => current.filter((todo) => !todo.done))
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
