'use client'

import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import { useTodosStore } from '../../store/hooks'

export function Todos() {
  const { todos, add, edit, remove, markAll, clearCompleted } = useTodosStore((state) => state)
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
