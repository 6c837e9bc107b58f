'use client'

import { useMutation, useQuery } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { editTodoMutation, todosQuery } from './todos-api'

export function TodoDetails({ id }: { id: string }) {
  const { data: todos, isError, refetch } = useQuery(todosQuery)
  const editTodo = useMutation(editTodoMutation)
  const router = useRouter()

  return (
    <TodoDetailsView
      status={todos ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={refetch}
      todo={todos?.find((todo) => todo.id === id)}
      // A callback of `mutate` does not run once the page is left, so nobody is pulled back.
      onSave={(changes) =>
        editTodo.mutate({ id, changes }, { onSuccess: () => router.push('/todos') })
      }
    />
  )
}
