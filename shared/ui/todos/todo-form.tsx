'use client'

import Link from 'next/link'
import { startTransition, useState, type ReactNode, type SubmitEvent } from 'react'
import { originalFields, readOriginal, readTodoEdit, readTodoFields } from '../../domain/forms'
import type { FieldProblems } from '../../domain/refusal'
import { fieldProblems, type Todo, type TodoEdit, type TodoFields } from '../../domain/todos'
import { Field } from '../controls/field'
import { PostForm } from '../controls/post-form'
import { SubmitButton } from '../controls/submit-button'
import { useHydrated } from '../hooks/use-hydrated'
import { useLinkTo } from '../hooks/use-link-to'
import { announce, clearMessage } from '../messages'
import type { PostProps } from '../types'

export type TodoFormProps = PostProps & {
  /** Takes the fields that the user changed, once they are valid. Without it the form posts to `action`. */
  onSave?: (changes: TodoEdit) => void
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
  const linkTo = useLinkTo()
  const [ownProblems, setOwnProblems] = useState<FieldProblems>({})
  const problems = { ...failure?.fields, ...ownProblems }
  // With JavaScript off, a failure arrives as a new page, whose defaults must be what was typed.
  const typed = failure?.typed
  // The fields follow the stored todo until the user's first input. Changes are measured from there.
  const [atFirstInput, setAtFirstInput] = useState<TodoFields>()
  const original = readOriginal(typed) ?? atFirstInput ?? todo

  function submit(event: SubmitEvent<HTMLFormElement>) {
    const form = event.currentTarget
    const found = problemsIn(form, Boolean(onSave))
    const [firstField] = Object.keys(found)
    setOwnProblems(found)
    // React resets a form that it submits itself, and a <select> would lose its choice.
    event.preventDefault()

    if (firstField) {
      announce(Object.values(found).join(' '))
      form.querySelector<HTMLElement>(`[name=${firstField}]`)?.focus()
    } else {
      clearMessage()
      const values = new FormData(form)
      if (onSave) onSave(readTodoEdit(values))
      else startTransition(() => action?.(values))
    }
  }

  return (
    <PostForm
      className="card stack"
      action={action}
      noValidate={useHydrated()}
      onChange={() => setAtFirstInput(original)}
      onSubmit={submit}
    >
      <input type="hidden" name="id" value={todo.id} />
      {Object.entries(originalFields(original)).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <Field
        key={`title:${original.title}`}
        label="Title"
        name="title"
        defaultValue={typed?.title ?? original.title}
        problem={problems.title}
        autoComplete="off"
        dir="auto"
      />
      <Field
        key={`dueDate:${original.dueDate}`}
        label="Due date"
        name="dueDate"
        type="date"
        defaultValue={typed?.dueDate ?? original.dueDate ?? ''}
        problem={problems.dueDate}
      />
      <label className="check-field">
        <input
          key={String(original.done)}
          type="checkbox"
          name="done"
          defaultChecked={typed ? 'done' in typed : original.done}
        />
        Done
      </label>
      <div className="actions">
        {saveButton}
        <Link {...linkTo('/todos')}>Cancel</Link>
      </div>
    </PostForm>
  )
}
