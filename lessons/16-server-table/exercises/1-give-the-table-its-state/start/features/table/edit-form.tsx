import type { Failure } from '@shared/domain/failure'
import { originalFields } from '@shared/domain/todo-form'
import type { Todo } from '@shared/domain/todos'
import { Field } from '@shared/ui/controls/field'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { MissingRow } from '@shared/ui/table/missing-row'
import { StatusField } from '@shared/ui/table/status-field'
import { ViewLink, type Target } from '@shared/ui/table/view-link'
import { DueDateField } from '@shared/ui/todos/due-date-field'

type Props = {
  id: string
  todo: Todo | null
  action: (form: FormData) => void
  /** The failure of a post with JavaScript off. It holds what was typed. */
  posted: Failure | null
  back: Target
}

export function EditForm({ id, todo, action, back }: Props) {
  // TODO 5. Each render on the server sends `todo` again. Keep the one that the form opened with.
  const original = todo

  // TODO 5. In the form's `onSubmit`, send its fields to `saveRow`, from table-actions.ts, and keep
  // the failure in state. Give each field its `problem`, and the button `pending`.

  if (!original) return <MissingRow back={back} />

  return (
    <form className="card edit-form" action={action}>
      <h2>Edit todo</h2>
      {Object.entries({ id, view: back.href, ...originalFields(original) }).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <Field label="Title" name="title" defaultValue={original.title} dir="auto" autoFocus />
      <DueDateField name="dueDate" defaultValue={original.dueDate ?? ''} />
      <StatusField name="status" defaultValue={original.done ? 'done' : 'open'} />
      <div className="actions">
        <SubmitButton>Save</SubmitButton>
        <ViewLink {...back}>Cancel</ViewLink>
      </div>
    </form>
  )
}
