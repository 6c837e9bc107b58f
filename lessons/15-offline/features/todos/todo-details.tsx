'use client'

import { usePathname, useRouter } from 'next/navigation'
import type { TodoEdit } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { loadProps } from '../../store/load-props'
import { getQueue, isSaving, nextQueueChange } from '../../store/queue-state'
import { useOptimisticQuery } from '../../store/use-optimistic-query'
import { useSave } from '../../store/use-save'
import { todosMutation, todosQuery } from './todos-api'
import { todosReducer } from './todos-reducer'

export function TodoDetails() {
  // Offline, one saved page stands for every todo, so only the address has the right id.
  const id = usePathname()?.split('/')[2] ?? ''
  const todos = useOptimisticQuery(todosQuery, todosReducer)
  const todo = todos.data?.find((todo) => todo.id === id)
  const saveChange = useSave(todosMutation)
  const router = useRouter()

  async function save(changes: TodoEdit) {
    const thisPage = location.pathname
    void saveChange({ type: 'todoEdited', id, changes })
    // The answer may be days away. If it is a refusal, the queue shows what was typed.
    do await nextQueueChange()
    while (isSaving(getQueue()))
    // Someone who has left is not pulled back.
    if (location.pathname === thisPage) router.push('/todos')
  }

  return <TodoDetailsView {...loadProps(todos)} todo={todo} onSave={save} />
}
