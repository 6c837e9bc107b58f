'use client'

import { useActionState } from 'react'
import { useFormStatus } from 'react-dom'
import { saveTodo } from './actions'

function SaveButton() {
  const { pending } = useFormStatus()

  return <button disabled={pending}>{pending ? 'Saving…' : 'Save'}</button>
}

export function TodoForm({ todo }: { todo?: { id: string; title: string } }) {
  const [failure, action] = useActionState(saveTodo, null)

  return (
    <form action={action}>
      {todo && <input type="hidden" name="id" value={todo.id} />}
      <input name="title" aria-label="Title" defaultValue={failure?.typed ?? todo?.title} />
      <SaveButton />
      {failure && <p role="alert">{failure.message}</p>}
    </form>
  )
}
