'use client'

import { useRef, useState, type SubmitEvent } from 'react'
import {
  useAddTodoMutation,
  useDeleteTodoMutation,
  useGetTodosQuery,
  useMarkTodoMutation,
} from './todos-api'

// `data` is the body of the server's answer. With no answer, there is none.
function messageOf(error: object) {
  return (error as { data?: { message?: string } }).data?.message ?? 'Could not save.'
}

export default function Page() {
  const { data: todos, isError } = useGetTodosQuery()
  const [addTodo, adding] = useAddTodoMutation()
  const [markTodo, marking] = useMarkTodoMutation()
  const [deleteTodo, deleting] = useDeleteTodoMutation()
  const [title, setTitle] = useState('')
  const newId = useRef('')

  function edit(text: string) {
    setTitle(text)
    newId.current = ''
  }

  async function submit(event: SubmitEvent) {
    event.preventDefault()
    newId.current ||= crypto.randomUUID()
    const { error } = await addTodo({ id: newId.current, title, done: false })
    if (!error) edit('')
  }

  if (!todos) return <p>{isError ? 'Could not load.' : 'Loading…'}</p>

  return (
    <main>
      <form onSubmit={submit}>
        <input aria-label="Title" value={title} onChange={(e) => edit(e.target.value)} />
        <button disabled={adding.isLoading}>Save</button>
        {adding.error && <p role="alert">{messageOf(adding.error)}</p>}
      </form>
      <ul>
        {todos.map(({ id, title, done }) => (
          <li key={id}>
            <label>
              <input
                type="checkbox"
                checked={done}
                onChange={() => markTodo({ id, done: !done })}
              />
              {title}
            </label>
            <button onClick={() => deleteTodo(id)}>Delete</button>
          </li>
        ))}
      </ul>
      {marking.error && <p role="alert">{messageOf(marking.error)}</p>}
      {deleting.error && <p role="alert">{messageOf(deleting.error)}</p>}
    </main>
  )
}
