'use client'

import { useRouter } from 'next/navigation'
import { isTodoId, type TodoFields } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useAppDispatch, useAppSelector } from '../../store/hooks'
import { selectTodoById, todoEdited } from './todos-slice'

export function TodoDetails({ id }: { id: string }) {
  // The id comes from the address, and `entities` is an object: it has a 'constructor'.
  const todo = useAppSelector((state) => (isTodoId(id) ? selectTodoById(state, id) : undefined))
  const dispatch = useAppDispatch()
  const router = useRouter()

  function save(changes: TodoFields) {
    dispatch(todoEdited({ id, changes }))
    router.push('/todos')
  }

  return <TodoDetailsView todo={todo} onSave={save} />
}
