'use client'

import { useRouter } from 'next/navigation'
import { useShallow } from 'zustand/react/shallow'
import type { TodoEdit } from '@shared/domain/todos'
import { useHydrated } from '@shared/ui/hooks/use-hydrated'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useTodosStore } from '../../store/hooks'

export function TodoDetails({ id }: { id: string }) {
  // This selector makes a new object on every call. Without `useShallow`, React would render for ever.
  const { todo, edit } = useTodosStore(
    useShallow((state) => ({ todo: state.todos.find((todo) => todo.id === id), edit: state.edit })),
  )
  // The server and the first render see no stored todos, and would say that this one is not found.
  const status = useHydrated() ? 'ready' : 'loading'
  const router = useRouter()

  function save(changes: TodoEdit) {
    edit(id, changes)
    router.push('/todos')
  }

  return <TodoDetailsView status={status} todo={todo} onSave={save} />
}
