'use client'

import { useRouter } from 'next/navigation'
import type { TodoEdit } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useTodos, useTodosDispatch } from './todos-provider'

export function TodoDetails({ id }: { id: string }) {
  const todo = useTodos().find((todo) => todo.id === id)
  const dispatch = useTodosDispatch()
  const router = useRouter()

  function save(changes: TodoEdit) {
    dispatch({ type: 'todoEdited', id, changes })
    router.push('/todos')
  }

  return <TodoDetailsView todo={todo} onSave={save} />
}
