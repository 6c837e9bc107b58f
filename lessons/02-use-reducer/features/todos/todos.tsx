'use client'

import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import { useTodos, useTodosDispatch } from './todos-provider'

export function Todos() {
  const todos = useTodos()
  const dispatch = useTodosDispatch()
  const filter = useTodoFilter()

  return (
    <TodosView
      todos={todos}
      filter={filter}
      onAdd={(todo) => dispatch({ type: 'todoAdded', todo })}
      onEdit={(id, changes) => dispatch({ type: 'todoEdited', id, changes })}
      onDelete={(id) => dispatch({ type: 'todoDeleted', id })}
      onMarkAll={(done) => dispatch({ type: 'allMarked', done })}
      onClearCompleted={() => dispatch({ type: 'completedCleared' })}
    />
  )
}
