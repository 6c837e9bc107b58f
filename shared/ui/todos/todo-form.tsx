'use client'

import Link from 'next/link'
import { useState, type SubmitEvent } from 'react'
import type { FieldProblems } from '../../domain/refusal'
import { onlyChanged, readTodoFields } from '../../domain/todo-form'
import { fieldProblems, type Todo, type TodoEdit } from '../../domain/todos'
import { SubmitButton } from '../controls/submit-button'
import { useLinkTo } from '../hooks/use-link-to'
import { announce } from '../messages'
import { TodoInputs } from './todo-inputs'

/** `onSave` takes the fields that the user changed, once they are valid. */
export function TodoForm({ todo, onSave }: { todo: Todo; onSave: (changes: TodoEdit) => void }) {
  const linkTo = useLinkTo()
  const [problems, setProblems] = useState<FieldProblems>({})

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    const fields = readTodoFields(form)
    const found = fieldProblems(fields)
    const [firstField] = Object.keys(found)
    setProblems(found)
    if (!firstField) return onSave(onlyChanged(fields, form))

    announce(Object.values(found).join(' '))
    event.currentTarget.querySelector<HTMLElement>(`[name=${firstField}]`)?.focus()
  }

  return (
    // Outside a <dialog> this method submits nothing, so an early Save cannot reload the page.
    <form className="card stack" method="dialog" onSubmit={submit}>
      <TodoInputs todo={todo} problems={problems} />
      <div className="actions">
        <SubmitButton>Save</SubmitButton>
        <Link {...linkTo('/todos')}>Cancel</Link>
      </div>
    </form>
  )
}
