'use client'

import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import { loadProps } from '../../store/load-props'
import {
  useAddTodoMutation,
  useClearCompletedMutation,
  useDeleteTodoMutation,
  useEditTodoMutation,
  useGetTodosQuery,
  useMarkAllMutation,
} from './todos-api'

export function Todos() {
  const todos = useGetTodosQuery()
  const [addTodo] = useAddTodoMutation()
  const [editTodo] = useEditTodoMutation()
  const [deleteTodo] = useDeleteTodoMutation()
  const [markAll] = useMarkAllMutation()
  const [clearCompleted] = useClearCompletedMutation()
  const filter = useTodoFilter()

  return (
    <TodosView
      {...loadProps(todos)}
      todos={todos.data ?? []}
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
