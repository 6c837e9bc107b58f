'use client'

import { useMutation, useQuery } from '@tanstack/react-query'
import { usePathname, useRouter } from 'next/navigation'
import type { TodoEdit } from '@shared/domain/todos'
import { useHydrated } from '@shared/ui/hooks/use-hydrated'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { untilSaved } from '../../store/queue-state'
import { newWrite } from '../../store/write'
import { editTodoMutation, todosQuery } from './todos-api'

export function TodoDetails() {
  // Offline, one cached page is served for every todo, so only the URL has the right id.
  const id = usePathname()?.split('/')[2] ?? ''
  const { data: todos, isError, refetch } = useQuery(todosQuery)
  const editTodo = useMutation(editTodoMutation)
  const isReady = useHydrated() && todos
  const router = useRouter()

  async function save(changes: TodoEdit) {
    const thisPage = location.pathname
    editTodo.mutate(newWrite({ id, changes }))
    // The response may be days away. If it is a rejection, the queue shows what was typed.
    await untilSaved()
    // Someone who has left is not pulled back.
    if (location.pathname === thisPage) router.push('/todos')
  }

  return (
    <TodoDetailsView
      status={isReady ? 'ready' : isError ? 'failed' : 'loading'}
      onRetry={refetch}
      todo={todos?.find((todo) => todo.id === id)}
      onSave={save}
    />
  )
}
