'use client'

import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import {
  useAddTodoMutation,
  useClearCompletedMutation,
  useDeleteTodoMutation,
  useEditTodoMutation,
  useGetTodosQuery,
  useMarkAllMutation,
} from './todos-api'

export function Todos() {
  const { data: todos, isError, refetch } = useGetTodosQuery()
  const [addTodo] = useAddTodoMutation()
  const [editTodo] = useEditTodoMutation()
  const [deleteTodo] = useDeleteTodoMutation()
  const [markAll] = useMarkAllMutation()
  const [clearCompleted] = useClearCompletedMutation()
  const filter = useTodoFilter()

  return (
    <TodosView
      status={todos ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={refetch}
      todos={todos ?? []}
      filter={filter}
      // When these resolve to false, the view restores the typed text.
      onAdd={async (todo) => !(await addTodo(todo)).error}
      onEdit={async (id, changes) => !(await editTodo({ id, changes })).error}
      onDelete={deleteTodo}
      onMarkAll={markAll}
      onClearCompleted={clearCompleted}
    />
  )
}
