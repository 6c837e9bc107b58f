'use client'

import Link from 'next/link'
import { startTransition, useOptimistic, useState, type SubmitEvent } from 'react'
import { deleteTodo, markTodo } from './actions'

type Todo = { id: string; title: string; done: boolean }

export function TodoList({ todos }: { todos: Todo[] }) {
  const [shown, preview] = useOptimistic(todos, (current, changed: Todo) =>
    current.map((todo) => (todo.id === changed.id ? changed : todo)),
  )
  const [failed, setFailed] = useState(false)

  function toggle(todo: Todo) {
    setFailed(false)
    startTransition(async () => {
      preview({ ...todo, done: !todo.done })
      await markTodo(todo.id, !todo.done).catch(() => setFailed(true))
    })
  }

  function remove(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setFailed(false)
    startTransition(() =>
      deleteTodo(new FormData(event.currentTarget)).catch(() => setFailed(true)),
    )
  }

  return (
    <>
      {shown.map((todo) => (
        <form key={todo.id} action={deleteTodo} onSubmit={remove}>
          <input type="hidden" name="id" value={todo.id} />
          <label>
            <input type="checkbox" checked={todo.done} onChange={() => toggle(todo)} />
            {todo.title}
          </label>
          <Link href={`/edit/${todo.id}`}>Edit</Link>
          <button>Delete</button>
        </form>
      ))}
      {failed && <p role="alert">Could not save.</p>}
    </>
  )
}
