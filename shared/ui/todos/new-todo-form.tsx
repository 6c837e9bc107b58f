'use client'

import { useEffect, useRef, useState, type RefObject } from 'react'
import { intent } from '../../domain/forms'
import {
  cleanTitle,
  hasRoomForTodo,
  LIST_IS_FULL,
  titleProblem,
  type Filter,
  type Todo,
} from '../../domain/todos'
import { randomUuid } from '../../domain/uuid'
import { PostForm } from '../controls/post-form'
import { announce, clearMessage } from '../messages'
import type { PostProps, SaveResult } from '../types'

type Props = PostProps & {
  inputRef: RefObject<HTMLInputElement | null>
  filter: Filter
  /** Every todo that is on the list. */
  todos: Todo[]
  onAdd: (todo: Todo) => SaveResult
}

export function NewTodoForm({ inputRef, filter, todos, action, failure, onAdd }: Props) {
  // Todos that failed to save while the field held other text, or while the page was hidden.
  const [unsaved, setUnsaved] = useState<Todo[]>([])
  // One may reach the list all the same: its response was lost, or it was sent again from elsewhere.
  const missing = unsaved.filter(({ id }) => !todos.some((todo) => todo.id === id))
  // The failed todo that is back in the field. It keeps its id, so it cannot be stored twice.
  const givenBack = useRef<Todo>(null)

  // This runs on every arrival. `autoFocus`, below, is for a page with JavaScript off.
  useEffect(() => inputRef.current?.focus(), [inputRef])

  async function send(todo: Todo) {
    clearMessage()
    setUnsaved((list) => list.filter(({ id }) => id !== todo.id))
    if ((await onAdd(todo)) !== false) return

    if (inputRef.current?.value !== '') return setUnsaved((list) => [...list, todo])
    inputRef.current.value = todo.title
    givenBack.current = todo
  }

  function submit() {
    if (!inputRef.current) return
    const title = cleanTitle(inputRef.current.value)
    const problem = titleProblem(title) ?? (hasRoomForTodo(todos.length) ? null : LIST_IS_FULL)
    if (problem) return announce(problem)

    const id = givenBack.current?.title === title ? givenBack.current.id : randomUuid()
    givenBack.current = null
    inputRef.current.value = ''
    void send({ id, title, done: false, dueDate: null })
  }

  return (
    <PostForm
      action={action}
      onSubmit={(event) => {
        event.preventDefault()
        submit()
      }}
    >
      <input type="hidden" {...intent({ type: 'todoAdded' })} />
      <input type="hidden" name="filter" value={filter} />
      <input
        ref={inputRef}
        className="new-todo"
        name="title"
        aria-label="New todo"
        placeholder="What needs to be done?"
        defaultValue={failure?.typed?.title}
        autoComplete="off"
        autoFocus={Boolean(action)}
        dir="auto"
      />
      {missing.map((todo) => (
        <p key={todo.id} className="unsaved">
          <span>Not saved: {todo.title}</span>
          <button type="button" aria-label={`Send again: ${todo.title}`} onClick={() => send(todo)}>
            Send again
          </button>
        </p>
      ))}
    </PostForm>
  )
}
