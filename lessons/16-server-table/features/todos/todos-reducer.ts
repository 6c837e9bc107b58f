import { hasRoomForTodo, type Todo, type TodoEdit } from '@shared/domain/todos'

export type TodosAction =
  // The todo arrives with its id. A reducer that made one would give a new answer each time.
  | { type: 'todoAdded'; todo: Todo }
  | { type: 'todoEdited'; id: string; changes: TodoEdit }
  | { type: 'todoDeleted'; id: string }
  | { type: 'allMarked'; done: boolean }
  | { type: 'completedCleared' }

export function todosReducer(todos: Todo[], action: TodosAction): Todo[] {
  switch (action.type) {
    case 'todoAdded':
      // A todo that is sent again, after its answer was lost, may be here already.
      if (todos.some((todo) => todo.id === action.todo.id)) return todos
      return hasRoomForTodo(todos.length) ? [...todos, action.todo] : todos
    case 'todoEdited':
      return todos.map((todo) => (todo.id === action.id ? { ...todo, ...action.changes } : todo))
    case 'todoDeleted':
      return todos.filter((todo) => todo.id !== action.id)
    case 'allMarked':
      return todos.map((todo) => ({ ...todo, done: action.done }))
    case 'completedCleared':
      return todos.filter((todo) => !todo.done)
  }
}
