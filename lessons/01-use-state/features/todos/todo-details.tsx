'use client'

import { useRouter } from 'next/navigation'
import type { TodoEdit } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useTodos } from './todos-provider'

export function TodoDetails({ id }: { id: string }) {
  const { todos, edit } = useTodos()
  const todo = todos.find((todo) => todo.id === id)
  const router = useRouter()

  function save(changes: TodoEdit) {
    edit(id, changes)
    router.push('/todos')
  }

  return <TodoDetailsView todo={todo} onSave={save} />
}
