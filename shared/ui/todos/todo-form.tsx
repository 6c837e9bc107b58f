'use client'

import Link from 'next/link'
import { useState, type ReactNode, type SubmitEvent } from 'react'
import { readTodoFields } from '../../domain/forms'
import { fieldProblems, type FieldProblems, type Todo, type TodoFields } from '../../domain/todos'
import { Field } from '../controls/field'
import { PostForm } from '../controls/post-form'
import { SubmitButton } from '../controls/submit-button'
import { useHydrated } from '../hooks/use-hydrated'
import { announce, clearMessage } from '../messages'
import type { PostProps } from '../types'

export type TodoFormProps = PostProps & {
  /** Takes the checked fields. Without it the form goes to `action`, and the server checks them. */
  onSave?: (fields: TodoFields) => void
  saveButton?: ReactNode
}

function problemsIn(form: HTMLFormElement, checkHere: boolean) {
  const problems = checkHere ? fieldProblems(readTodoFields(new FormData(form))) : {}
  // A half-typed date reads as empty, and would erase the stored one.
  const halfTyped = form.querySelector<HTMLInputElement>('[name=dueDate]')?.validity.badInput
  return halfTyped ? { ...problems, dueDate: 'The due date is not complete.' } : problems
}

export function TodoForm({ todo, action, failure, ...props }: TodoFormProps & { todo: Todo }) {
  const { onSave, saveButton = <SubmitButton>Save</SubmitButton> } = props
  const [ownProblems, setOwnProblems] = useState<FieldProblems>({})
  const problems = { ...failure?.fields, ...ownProblems }
  // React empties a form after its action, back to these defaults. A refusal brings new ones.
  const typed = failure?.typed

  function submit(event: SubmitEvent<HTMLFormElement>) {
    const form = event.currentTarget
    const found = problemsIn(form, Boolean(onSave))
    const [firstField] = Object.keys(found)
    setOwnProblems(found)
    if (firstField || onSave) event.preventDefault()

    if (firstField) {
      announce(Object.values(found).join(' '))
      form.querySelector<HTMLElement>(`[name=${firstField}]`)?.focus()
    } else {
      clearMessage()
      onSave?.(readTodoFields(new FormData(form)))
    }
  }

  return (
    <PostForm className="card stack" action={action} noValidate={useHydrated()} onSubmit={submit}>
      <input type="hidden" name="id" value={todo.id} />
      <Field
        label="Title"
        name="title"
        defaultValue={typed?.title ?? todo.title}
        problem={problems.title}
        autoComplete="off"
        dir="auto"
      />
      <Field
        label="Due date"
        name="dueDate"
        type="date"
        defaultValue={typed?.dueDate ?? todo.dueDate ?? ''}
        problem={problems.dueDate}
      />
      <label className="check-field">
        <input type="checkbox" name="done" defaultChecked={typed ? 'done' in typed : todo.done} />
        Done
      </label>
      <div className="actions">
        {saveButton}
        <Link href="/todos">Cancel</Link>
      </div>
    </PostForm>
  )
}
