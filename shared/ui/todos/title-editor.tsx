'use client'

import { useRef, useState, type KeyboardEvent } from 'react'
import { cleanTitle, isBlank, titleProblem } from '../../domain/todos'
import { useOnHide } from '../hooks/use-on-hide'
import { announce } from '../messages'

type Props = {
  initialText: string
  /** `title` is null when the edit was discarded. */
  onFinish: (title: string | null, byKeyboard: boolean) => void
}

/** The key code of a press that an input method handled. Safari sends it with `isComposing` false. */
const INPUT_METHOD_KEY = 229

export function TitleEditor({ initialText, onFinish }: Props) {
  const [invalid, setInvalid] = useState(false)
  // Removing a focused field blurs it, which would save after Escape and save twice after Enter.
  const finished = useRef(false)
  const typed = useRef(initialText)

  function finish(text: string | null, byKeyboard: boolean) {
    if (finished.current) return
    const title = text === null ? null : cleanTitle(text)
    const problem = title === null || isBlank(title) ? null : titleProblem(title)
    setInvalid(Boolean(problem))
    if (problem) return announce(problem)

    finished.current = true
    onFinish(title, byKeyboard)
  }

  // Leaving the field saves, and Back leaves it without a blur event.
  useOnHide(() => finish(typed.current, false))

  function handleKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const { key, isComposing, keyCode } = event.nativeEvent
    if (isComposing || keyCode === INPUT_METHOD_KEY) return
    if (key !== 'Enter' && key !== 'Escape') return

    // The focus moves to a link next, and the same press of Enter would follow it.
    event.preventDefault()
    finish(key === 'Enter' ? event.currentTarget.value : null, true)
  }

  return (
    <input
      className="edit"
      aria-label="Edit"
      aria-invalid={invalid}
      defaultValue={initialText}
      autoComplete="off"
      autoFocus
      dir="auto"
      onChange={(event) => (typed.current = event.target.value)}
      onKeyDown={handleKeyDown}
      onBlur={(event) => finish(event.target.value, false)}
    />
  )
}
