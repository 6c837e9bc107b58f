import { useState, useTransition, type SubmitEvent } from 'react'
import type { Failure } from '@shared/domain/failure'
import { originalFields, readOriginal } from '@shared/domain/todo-form'
import type { Todo } from '@shared/domain/todos'
import { Field } from '@shared/ui/controls/field'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { MissingRow } from '@shared/ui/table/missing-row'
import { StatusField } from '@shared/ui/table/status-field'
import { ViewLink, type Target } from '@shared/ui/table/view-link'
import { DueDateField } from '@shared/ui/todos/due-date-field'
import { useSend } from '../../hooks/use-send'
import { saveRow } from './table-actions'

type Props = {
  id: string
  todo: Todo | null
  action: (form: FormData) => void
  /** The failure of a post with JavaScript off. It holds what was typed. */
  posted: Failure | null
  back: Target
}

export function EditForm({ id, todo, action, posted, back }: Props) {
  const [failure, setFailure] = useState(posted?.typed?.id === id ? posted : null)
  const [typed] = useState(failure?.typed)
  // Each render on the server sends `todo` again. The form keeps the one that it opened with.
  const [original] = useState(readOriginal(typed) ?? todo)
  const [pending, startTransition] = useTransition()
  const send = useSend()

  function submit(event: SubmitEvent<HTMLFormElement>) {
    // React resets a form that it submits itself, even after an error. A <select> would lose its choice.
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    startTransition(async () => setFailure(await send(saveRow, form)))
  }

  if (!original) return <MissingRow back={back} />

  return (
    <form className="card edit-form" action={action} onSubmit={submit}>
      <h2>Edit todo</h2>
      {Object.entries({ id, view: back.href, ...originalFields(original) }).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <Field
        label="Title"
        name="title"
        defaultValue={typed?.title ?? original.title}
        problem={failure?.fields?.title}
        dir="auto"
        autoFocus
      />
      <DueDateField
        name="dueDate"
        defaultValue={typed?.dueDate ?? original.dueDate ?? ''}
        problem={failure?.fields?.dueDate}
      />
      <StatusField
        name="status"
        defaultValue={typed?.status ?? (original.done ? 'done' : 'open')}
        problem={failure?.fields?.status}
      />
      <div className="actions">
        <SubmitButton pending={pending}>Save</SubmitButton>
        <ViewLink {...back}>Cancel</ViewLink>
      </div>
    </form>
  )
}
