'use client'

import { useActionState } from 'react'
import { useFormStatus } from 'react-dom'
import { addTodo } from './actions'

function SaveButton() {
  const { pending } = useFormStatus()

  return <button disabled={pending}>{pending ? 'Saving…' : 'Save'}</button>
}

export function TodoForm() {
  const [failure, action] = useActionState(addTodo, null)

  return (
    <form action={action}>
      <input name="title" aria-label="Title" defaultValue={failure?.typed} />
      <SaveButton />
      {failure && <p role="alert">{failure.message}</p>}
    </form>
  )
}
