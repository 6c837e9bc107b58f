'use client'

import { useMutation, useQuery } from '@tanstack/react-query'
import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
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

  return (
    <TodosView
      status={todos ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={refetch}
      todos={todos ?? []}
      filter={filter}
      // When these resolve to false, the view restores the typed text.
      onAdd={(todo) => addTodo.mutateAsync(todo).catch(() => false)}
      onEdit={(id, changes) => editTodo.mutateAsync({ id, changes }).catch(() => false)}
      onDelete={(id) => deleteTodo.mutate(id)}
      onMarkAll={(done) => markAll.mutate(done)}
      onClearCompleted={() => clearCompleted.mutate()}
    />
  )
}
