'use client'

import { useRouter } from 'next/navigation'
import type { TodoEdit } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useEditTodoMutation, useGetTodosQuery } from './todos-api'

export function TodoDetails({ id }: { id: string }) {
  const { data: todos, isError, refetch } = useGetTodosQuery()
  const todo = todos?.find((todo) => todo.id === id)
  const [editTodo] = useEditTodoMutation()
  const router = useRouter()

  async function save(changes: TodoEdit) {
    const thisPage = location.pathname
    const { error } = await editTodo({ id, changes })
    // After a failure the form stays, with what was typed. Someone who has left is not pulled back.
    if (!error && location.pathname === thisPage) router.push('/todos')
  }

  return (
    <TodoDetailsView
      status={todos ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={refetch}
      todo={todo}
      onSave={save}
    />
  )
}
