import type { Todo } from '@shared/domain/todos'
import { Field } from '@shared/ui/controls/field'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { StatusField } from '@shared/ui/table/status-field'
import { ViewLink, type Target } from '@shared/ui/table/view-link'
import { DueDateField } from '@shared/ui/todos/due-date-field'

export function EditForm({ back }: { todo: Todo; back: Target }) {
  // TODO 4a. Hold the fields in React Hook Form, checked by `rowSchema`. They start from `todo` and
  // follow it, except for those that the visitor has changed. Each field shows an error as `problem`.
  // TODO 4b. Send the changed fields with `saveRowMutation`, and call `back.onFollow` on success.
  // TODO 4c. When the server rejects the save, show each of the error's `fields` at its field.

  return (
    <form className="card edit-form" onSubmit={(event) => event.preventDefault()}>
      <h2>Edit todo</h2>
      <Field label="Title" dir="auto" autoFocus />
      <DueDateField />
      <StatusField />
      <div className="actions">
        <SubmitButton pending={false}>Save</SubmitButton>
        <ViewLink {...back}>Cancel</ViewLink>
      </div>
    </form>
  )
}
