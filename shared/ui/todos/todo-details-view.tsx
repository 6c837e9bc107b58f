'use client'

import { useReducer } from 'react'
import type { Todo, TodoEdit } from '../../domain/todos'
import { LoadState } from '../controls/load-state'
import { Page } from '../frame/page'
import { useRestoring } from '../frame/restoring'
import { useOnHide } from '../hooks/use-on-hide'
import type { LoadProps } from '../types'
import { NoSuchTodo } from './no-such-todo'
import { TodoForm } from './todo-form'

type Props = LoadProps & { todo?: Todo | null; onSave: (changes: TodoEdit) => void }

export function TodoDetailsView({ todo, status: given = 'ready', onRetry, onSave }: Props) {
  const status = useRestoring() ? 'loading' : given

  // Next.js keeps a hidden page's state. Each visit starts with a new form, so Cancel discards.
  const [visit, startNextVisit] = useReducer((visits: number) => visits + 1, 1)
  useOnHide(startNextVisit)

  return (
    <Page title="Todo details" loading={status === 'loading'}>
      {status !== 'ready' ? (
        <LoadState subject="the todo" status={status} onRetry={onRetry} />
      ) : todo ? (
        <TodoForm key={`${todo.id}:${visit}`} todo={todo} onSave={onSave} />
      ) : (
        <NoSuchTodo />
      )}
    </Page>
  )
}
