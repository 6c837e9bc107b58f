'use client'

import { useQueryState } from 'nuqs'
import { TodosView } from '@shared/ui/todos/todos-view'
import { filterParam } from '../../address/search-params'
import { useTodos } from './todos-provider'

export function Todos() {
  const { todos, add, edit, remove, markAll, clearCompleted } = useTodos()
  const [filter, setFilter] = useQueryState('filter', filterParam)

  return (
    <TodosView
      todos={todos}
      filter={filter}
      onFilterChange={setFilter}
      onAdd={add}
      onEdit={edit}
      onDelete={remove}
      onMarkAll={markAll}
      onClearCompleted={clearCompleted}
    />
  )
}
