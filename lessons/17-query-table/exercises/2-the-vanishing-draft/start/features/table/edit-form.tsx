import { zodResolver } from '@hookform/resolvers/zod'
import { useMutation } from '@tanstack/react-query'
import { useForm } from 'react-hook-form'
import type { Todo } from '@shared/domain/todos'
import { Field } from '@shared/ui/controls/field'
import { SubmitButton } from '@shared/ui/controls/submit-button'
import { StatusField } from '@shared/ui/table/status-field'
import { ViewLink, type Target } from '@shared/ui/table/view-link'
import { DueDateField } from '@shared/ui/todos/due-date-field'
import { rowSchema, type RowFields } from './row-schema'
import { saveRowMutation } from './table-mutations'

const FIELD_NAMES = rowSchema.keyof().options

export function EditForm({ todo, back }: { todo: Todo; back: Target }) {
  const saveRow = useMutation(saveRowMutation)
  const { register, handleSubmit, setError, formState } = useForm<RowFields>({
    resolver: zodResolver(rowSchema),
    defaultValues: {
      title: todo.title,
      dueDate: todo.dueDate ?? '',
      status: todo.done ? 'done' : 'open',
    },
  })
  // React Hook Form tracks only the parts of `formState` that a render reads.
  const { errors, dirtyFields } = formState

  function save(values: RowFields) {
    // Saving an untouched field would undo another tab's change to it.
    const changed = FIELD_NAMES.filter((name) => dirtyFields[name])
    const changes = Object.fromEntries(changed.map((name) => [name, values[name]]))

    // A callback of `mutate` does not run once the form is closed, so nobody is pulled back.
    saveRow.mutate(
      { id: todo.id, changes },
      {
        onSuccess: back.onFollow,
        onError({ fields = {} }) {
          for (const name of FIELD_NAMES) {
            if (fields[name]) setError(name, { message: fields[name] }, { shouldFocus: true })
          }
        },
      },
    )
  }

  return (
    <form className="card edit-form" onSubmit={handleSubmit(save)}>
      <h2>Edit todo</h2>
      <Field
        label="Title"
        {...register('title')}
        problem={errors.title?.message}
        dir="auto"
        autoFocus
      />
      <DueDateField {...register('dueDate')} problem={errors.dueDate?.message} />
      <StatusField {...register('status')} problem={errors.status?.message} />
      <div className="actions">
        <SubmitButton pending={saveRow.isPending}>Save</SubmitButton>
        <ViewLink {...back}>Cancel</ViewLink>
      </div>
    </form>
  )
}
