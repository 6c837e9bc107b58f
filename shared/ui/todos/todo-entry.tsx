'use client'

import { useEffect, useRef, useState, type ComponentProps } from 'react'
import {
  cleanTitle,
  hasRoomForTodo,
  LIST_IS_FULL,
  titleProblem,
  type Todo,
} from '../../domain/todos'
import { randomUuid } from '../../domain/uuid'
import { useAutoComplete } from '../hooks/use-auto-complete'
import { announce, clearMessage } from '../messages'

/** The state of the field for a new todo. It loses no text, however many saves fail at once. */
export function useTodoEntry(todos: Todo[]) {
  const inputRef = useRef<HTMLInputElement>(null)
  // Todos that failed to save while the field held other text, or while the page was hidden.
  const [unsaved, setUnsaved] = useState<Todo[]>([])
  // The failed todo that is back in the field. It keeps its id, so it cannot be stored twice.
  const givenBack = useRef<Todo>(null)

  /** Empties the field and returns its todo, or says what is wrong and returns nothing. */
  function take(): Todo | undefined {
    if (!inputRef.current) return
    const title = cleanTitle(inputRef.current.value)
    const problem = titleProblem(title) ?? (hasRoomForTodo(todos.length) ? null : LIST_IS_FULL)
    if (problem) return void announce(problem)

    const id = givenBack.current?.title === title ? givenBack.current.id : randomUuid()
    givenBack.current = null
    inputRef.current.value = ''
    return { id, title, done: false, dueDate: null }
  }

  /** Puts a todo that was not saved back into the field, or below it if the field is in use. */
  function giveBack(todo: Todo) {
    if (inputRef.current?.value !== '') return setUnsaved((list) => [...list, todo])
    inputRef.current.value = todo.title
    givenBack.current = todo
  }

  return {
    inputRef,
    take,
    giveBack,
    // One may reach the list all the same: its response was lost, or it was sent again from elsewhere.
    unsaved: unsaved.filter(({ id }) => !todos.some((todo) => todo.id === id)),
    forget: (todo: Todo) => setUnsaved((list) => list.filter(({ id }) => id !== todo.id)),
  }
}

type Props = Pick<ComponentProps<'input'>, 'defaultValue' | 'autoFocus'> & {
  entry: ReturnType<typeof useTodoEntry>
  onSendAgain: (todo: Todo) => void
}

/** The field, named `title`, and the todos that were not saved. */
export function TodoEntry({ entry: { inputRef, unsaved, forget }, onSendAgain, ...props }: Props) {
  // Unlike `autoFocus`, this also runs when a hidden page is shown again.
  useEffect(() => inputRef.current?.focus(), [inputRef])

  function sendAgain(todo: Todo) {
    clearMessage()
    forget(todo)
    onSendAgain(todo)
  }

  return (
    <>
      <input
        {...props}
        ref={inputRef}
        className="new-todo"
        name="title"
        aria-label="New todo"
        placeholder="What needs to be done?"
        autoComplete={useAutoComplete()}
        dir="auto"
      />
      {unsaved.map((todo) => (
        <p key={todo.id} className="unsaved">
          <span>Not saved: {todo.title}</span>
          <button
            type="button"
            aria-label={`Send again: ${todo.title}`}
            onClick={() => sendAgain(todo)}
          >
            Send again
          </button>
        </p>
      ))}
    </>
  )
}
