import { createStore } from 'zustand'
import { devtools, persist } from 'zustand/middleware'
import { isStoredTodoList } from '@shared/domain/stored'
import { hasRoomForTodo, type Todo, type TodoEdit } from '@shared/domain/todos'
import { persisted } from '../../store/persisted'

type TodosStore = {
  todos: Todo[]
  add: (todo: Todo) => void
  edit: (id: string, changes: TodoEdit) => void
  remove: (id: string) => void
  markAll: (done: boolean) => void
  clearCompleted: () => void
}

export function makeTodosStore() {
  return createStore<TodosStore>()(
    devtools(
      persist(
        (set, get) => ({
          todos: [],
          add(todo) {
            if (!hasRoomForTodo(get().todos.length)) return
            set({ todos: [...get().todos, todo] }, undefined, 'todos/todoAdded')
          },
          edit(id, changes) {
            const todos = get().todos.map((todo) =>
              todo.id === id ? { ...todo, ...changes } : todo,
            )
            set({ todos }, undefined, 'todos/todoEdited')
          },
          remove(id) {
            const todos = get().todos.filter((todo) => todo.id !== id)
            set({ todos }, undefined, 'todos/todoDeleted')
          },
          markAll(done) {
            const todos = get().todos.map((todo) => ({ ...todo, done }))
            set({ todos }, undefined, 'todos/allMarked')
          },
          clearCompleted() {
            const todos = get().todos.filter((todo) => !todo.done)
            set({ todos }, undefined, 'todos/completedCleared')
          },
        }),
        persisted('todos', {
          version: 1,
          partialize: ({ todos }) => ({ todos }),
          isValid: isStoredTodoList,
        }),
      ),
      { name: 'todos' },
    ),
  )
}
