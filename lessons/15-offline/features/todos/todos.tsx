'use client'

import { useMutation, useQuery } from '@tanstack/react-query'
import { useHydrated } from '@shared/ui/hooks/use-hydrated'
import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import { wasDiscarded } from '../../store/send'
import { newWrite } from '../../store/write'
import {
  addTodoMutation,
  clearCompletedMutation,
  deleteTodoMutation,
  editTodoMutation,
  markAllMutation,
  todosQuery,
} from './todos-api'

export function Todos() {
  const { data: todos, isError, refetch } = useQuery(todosQuery)
  const addTodo = useMutation(addTodoMutation)
  const editTodo = useMutation(editTodoMutation)
  const deleteTodo = useMutation(deleteTodoMutation)
  const markAll = useMutation(markAllMutation)
  const clearCompleted = useMutation(clearCompletedMutation)
  const filter = useTodoFilter()
  // The cache may be restored before this component hydrates, and the HTML has no data.
  const isReady = useHydrated() && todos

  return (
    <TodosView
      status={isReady ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={refetch}
      todos={todos ?? []}
      filter={filter}
      // When this resolves to false, the view restores the typed text.
      onAdd={(todo) => addTodo.mutateAsync(newWrite({ todo })).catch(wasDiscarded)}
      // An editor that opened again for a late rejection would take the focus, and save once more.
      onEdit={(id, changes) => editTodo.mutate(newWrite({ id, changes }))}
      onDelete={(id) => deleteTodo.mutate(newWrite({ id }))}
      onMarkAll={(done) => markAll.mutate(newWrite({ done }))}
      onClearCompleted={() => clearCompleted.mutate(newWrite({}))}
    />
  )
}
