'use client'

import { useRouter } from 'next/navigation'
import { useEffect } from 'react'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { loadProps } from '../../store/load-props'
import { useEditTodoMutation, useGetTodosQuery } from './todos-api'

export function TodoDetails({ id }: { id: string }) {
  const todos = useGetTodosQuery()
  const todo = todos.data?.find((todo) => todo.id === id)
  const [editTodo, { isSuccess }] = useEditTodoMutation()
  const router = useRouter()

  // The form stays until the write succeeds, so a failure loses nothing. As an effect, this does
  // not pull back someone who has gone elsewhere meanwhile.
  useEffect(() => {
    if (isSuccess) router.push('/todos')
  }, [isSuccess, router])

  return (
    <TodoDetailsView
      {...loadProps(todos)}
      todo={todo}
      onSave={(changes) => editTodo({ id, changes })}
    />
  )
}
