'use client'

import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { useActionState, useState, useTransition, type SubmitEvent } from 'react'
import { readOriginal } from '@shared/domain/todo-form'
import type { Todo } from '@shared/domain/todos'
import { Page } from '@shared/ui/frame/page'
import { NoSuchTodo } from '@shared/ui/todos/no-such-todo'
import { TodoInputs } from '@shared/ui/todos/todo-inputs'
import { useSend } from '../../hooks/use-send'
import { SaveButton } from './save-button'
import { saveTodo } from './todos-actions'

type Props = { id: string; todo: Todo | null }

export function TodoDetails(props: Props) {
  // Next.js keeps a page that you leave, hidden. This id changes when a link opens the page again,
  // so each visit starts with a new form, and Cancel discards.
  return <DetailsForm key={useRouter().bfcacheId} {...props} />
}

function DetailsForm({ id, todo }: Props) {
  const [posted, formAction] = useActionState(saveTodo, null)
  const [failure, setFailure] = useState(posted)
  const [pending, startTransition] = useTransition()
  const send = useSend()
  // If the todo was deleted meanwhile, the rejected form stays, with what was typed.
  const shown = todo ?? readOriginal(failure?.typed)

  function submit(event: SubmitEvent<HTMLFormElement>) {
    // React resets a form that it submits itself, even after an error. A <select> would lose its choice.
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    startTransition(async () => setFailure(await send(saveTodo, form)))
  }

  return (
    <Page title="Todo details" failure={posted}>
      {shown ? (
        <form className="card stack" action={formAction} onSubmit={submit} aria-busy={pending}>
          <input type="hidden" name="id" value={id} />
          <TodoInputs todo={shown} problems={failure?.fields} typed={failure?.typed} />
          <div className="actions">
            <SaveButton />
            <Link href="/todos">Cancel</Link>
          </div>
        </form>
      ) : (
        <NoSuchTodo />
      )}
    </Page>
  )
}
