'use client'

import { unstable_rethrow } from 'next/navigation'
import { startTransition, useActionState, useState, type SubmitEvent } from 'react'
import { useFormStatus } from 'react-dom'
import { saveTodo } from './actions'

function SaveButton() {
  const { pending } = useFormStatus()

  return <button disabled={pending}>{pending ? 'Saving…' : 'Save'}</button>
}

export function TodoForm({ todo }: { todo?: { id: string; title: string } }) {
  const [posted, action] = useActionState(saveTodo, null)
  const [message, setMessage] = useState(posted?.message)
  const defaults = new URLSearchParams(posted?.typed ?? { title: todo?.title ?? '' })

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = event.currentTarget
    setMessage(undefined)
    startTransition(async () => {
      const failure = await saveTodo(null, new FormData(form)).catch((error: unknown) => {
        unstable_rethrow(error) // A redirect rejects too.
        return { message: 'Could not save. Reload to see what is stored.' }
      })
      if (failure) setMessage(failure.message)
      else form.reset()
    })
  }

  return (
    <form action={action} onSubmit={submit}>
      {todo && <input type="hidden" name="id" value={todo.id} />}
      <input name="title" aria-label="Title" defaultValue={defaults.get('title') ?? ''} />
      <SaveButton />
      {message && <p role="alert">{message}</p>}
    </form>
  )
}
