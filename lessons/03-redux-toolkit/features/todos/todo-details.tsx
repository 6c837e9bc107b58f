'use client'

import { useRouter } from 'next/navigation'
import type { TodoFields } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { selectTodoById, todoEdited } from './todos-slice'

export function TodoDetails({ id }: { id: string }) {
  const todo = useAppSelector((state) => selectTodoById(state, id))
  const dispatch = useAppDispatch()
  const router = useRouter()

  function save(changes: TodoFields) {
    dispatch(todoEdited({ id, changes }))
    router.push('/todos')
  }

  return <TodoDetailsView todo={todo} onSave={save} />
}
