'use client'

import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import { useTodos } from './todos-provider'

export function Todos() {
  const { todos, add, edit, remove, markAll, clearCompleted } = useTodos()
  const filter = useTodoFilter()

  return (
    <TodosView
      todos={todos}
      filter={filter}
      onAdd={add}
      onEdit={edit}
      onDelete={remove}
      onMarkAll={markAll}
      onClearCompleted={clearCompleted}
    />
  )
}
