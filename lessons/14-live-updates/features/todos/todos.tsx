'use client'

import { useRouter } from 'next/navigation'
import { useActionState } from 'react'
import type { Todo } from '@shared/domain/todos'
import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodosView } from '@shared/ui/todos/todos-view'
import { useSavedState } from '../../hooks/use-saved-state'
import { changeTodos, postTodosForm } from './todos-actions'
import { todosReducer } from './todos-reducer'

export function Todos({ stored }: { stored: Todo[] }) {
  const [todos, dispatch] = useSavedState('todos', stored, todosReducer, changeTodos)
  const [failure, action] = useActionState(postTodosForm, null)
  const filter = useTodoFilter()
  const router = useRouter()

  return (
    <TodosView
      todos={todos}
      filter={filter}
      action={action}
      failure={failure}
      onAdd={(todo) => dispatch({ type: 'todoAdded', todo })}
      onEdit={(id, changes) => dispatch({ type: 'todoEdited', id, changes })}
      onDelete={(id) => dispatch({ type: 'todoDeleted', id })}
      onMarkAll={(done) => dispatch({ type: 'allMarked', done })}
      onClearCompleted={() => dispatch({ type: 'completedCleared' })}
      // The server renders this page again after a write, so it must know the page's address.
      onFilter={(href) => router.replace(href, { scroll: false })}
    />
  )
}
