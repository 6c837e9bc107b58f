'use client'

import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import { loadProps } from '../../store/load-props'
import { useOptimisticQuery } from '../../store/use-optimistic-query'
import { useSave } from '../../store/use-save'
import { todosMutation, todosQuery } from './todos-api'
import { todosReducer } from './todos-reducer'

export function Todos() {
  const todos = useOptimisticQuery(todosQuery, todosReducer)
  const save = useSave(todosMutation)
  const filter = useTodoFilter()

  return (
    <TodosView
      {...loadProps(todos)}
      todos={todos.data ?? []}
      filter={filter}
      // When this resolves to false, the view restores the typed text.
      onAdd={(todo) => save({ type: 'todoAdded', todo })}
      // An editor that opened again for a late refusal would take the focus, and save once more.
      onEdit={(id, changes) => void save({ type: 'todoEdited', id, changes })}
      onDelete={(id) => save({ type: 'todoDeleted', id })}
      onMarkAll={(done) => save({ type: 'allMarked', done })}
      onClearCompleted={() => save({ type: 'completedCleared' })}
    />
  )
}
