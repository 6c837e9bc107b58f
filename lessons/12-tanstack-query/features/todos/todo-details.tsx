'use client'

import { useRouter } from 'next/navigation'
import type { TodoEdit } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { loadProps } from '../../store/load-props'
import { useOptimisticQuery } from '../../store/use-optimistic-query'
import { useSave } from '../../store/use-save'
import { todosMutation, todosQuery } from './todos-api'
import { todosReducer } from './todos-reducer'

export function TodoDetails({ id }: { id: string }) {
  const todos = useOptimisticQuery(todosQuery, todosReducer)
  const todo = todos.data?.find((todo) => todo.id === id)
  const saveChange = useSave(todosMutation)
  const router = useRouter()

  async function save(changes: TodoEdit) {
    const thisPage = location.pathname
    const isStored = await saveChange({ type: 'todoEdited', id, changes })
    // After a failure the form stays, with what was typed. Someone who has left is not pulled back.
    if (isStored && location.pathname === thisPage) router.push('/todos')
  }

  return <TodoDetailsView {...loadProps(todos)} todo={todo} onSave={save} />
}
