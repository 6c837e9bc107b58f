'use client'

import type { TodoEdit } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useNavigate } from '../../address/use-navigate'
import { useTodos } from './todos-provider'

export function TodoDetails({ id }: { id: string }) {
  const { todos, edit } = useTodos()
  const todo = todos.find((todo) => todo.id === id)
  const navigate = useNavigate()

  function save(changes: TodoEdit) {
    edit(id, changes)
    navigate('/todos')
  }

  return <TodoDetailsView todo={todo} onSave={save} />
}
