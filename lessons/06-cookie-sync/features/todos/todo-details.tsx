'use client'

import { useRouter } from 'next/navigation'
import { isTodoId, type TodoEdit } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { selectTodoById, todoEdited } from './todos-slice'

export function TodoDetails({ id }: { id: string }) {
  // The id comes from the URL. Unchecked, an id such as 'constructor' would match a built-in key.
  const todo = useAppSelector((state) => (isTodoId(id) ? selectTodoById(state, id) : undefined))
  const dispatch = useAppDispatch()
  const router = useRouter()

  function save(changes: TodoEdit) {
    dispatch(todoEdited({ id, changes }))
    router.push('/todos')
  }

  return <TodoDetailsView todo={todo} onSave={save} />
}
