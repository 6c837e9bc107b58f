'use client'

import Link from 'next/link'
import { useState } from 'react'
import type { Failure } from '../../domain/changes'
import { readOriginal } from '../../domain/forms'
import { NO_SUCH_TODO, type Todo } from '../../domain/todos'
import { LoadState } from '../controls/load-state'
import { Page } from '../frame/page'
import { useRestoring } from '../frame/restoring'
import { useLinkTo } from '../hooks/use-link-to'
import { useOnHide } from '../hooks/use-on-hide'
import type { LoadProps } from '../types'
import { TodoForm, type TodoFormProps } from './todo-form'

type Props = LoadProps & TodoFormProps & { todo?: Todo | null }

/** The todo as a refused form knew it. With it the typed text stays, even if the todo is gone. */
function refusedTodo(failure?: Failure | null): Todo | undefined {
  const original = readOriginal(failure?.typed)
  return original && { ...original, id: failure?.typed?.id ?? '' }
}

export function TodoDetailsView({ status: given = 'ready', onRetry, ...props }: Props) {
  const status = useRestoring() ? 'loading' : given
  const linkTo = useLinkTo()

  // Next.js keeps a hidden page's state. Each visit starts with a new form, so Cancel discards.
  const [visit, setVisit] = useState<{ number: number; oldFailure?: Failure | null }>({ number: 1 })
  useOnHide(() => setVisit({ number: visit.number + 1, oldFailure: props.failure }))
  const failure = props.failure === visit.oldFailure ? null : props.failure
  const todo = props.todo ?? refusedTodo(failure)

  return (
    <Page title="Todo details" loading={status === 'loading'} failure={failure}>
      {status !== 'ready' ? (
        <LoadState subject="the todo" status={status} onRetry={onRetry} />
      ) : todo ? (
        <TodoForm key={`${todo.id}:${visit.number}`} {...props} todo={todo} failure={failure} />
      ) : (
        <div className="placeholder">
          <p>{NO_SUCH_TODO}</p>
          <Link {...linkTo('/todos')}>Back to the list</Link>
        </div>
      )}
    </Page>
  )
}
