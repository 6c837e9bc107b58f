'use client'

import Link from 'next/link'
import { NO_SUCH_TODO, type Todo } from '../../domain/todos'
import { LoadState } from '../controls/load-state'
import { Page } from '../frame/page'
import { useRestoring } from '../frame/restoring'
import type { LoadProps } from '../types'
import { TodoForm, type TodoFormProps } from './todo-form'

type Props = LoadProps & TodoFormProps & { todo?: Todo | null }

export function TodoDetailsView({ todo, status: given = 'ready', onRetry, ...props }: Props) {
  const status = useRestoring() ? 'loading' : given

  return (
    <Page title="Todo details" loading={status === 'loading'} failure={props.failure}>
      {status !== 'ready' ? (
        <LoadState subject="the todo" status={status} onRetry={onRetry} />
      ) : todo ? (
        <TodoForm key={todo.id} {...props} todo={todo} />
      ) : (
        <div className="placeholder">
          <p>{NO_SUCH_TODO}</p>
          <Link href="/todos">Back to the list</Link>
        </div>
      )}
    </Page>
  )
}
