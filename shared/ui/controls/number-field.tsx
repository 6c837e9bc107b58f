'use client'

import { useRef, useState, type ChangeEvent, type ComponentProps } from 'react'
import { parseNumber } from '../../domain/numbers'
import { announce, clearMessage } from '../messages'

type Props = Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
  value: number
  problemWith: (value: number) => string | null
  onChange: (value: number) => void
  /** Text that the server refused, for a page with no scripts. */
  refusedText?: string
}

/** A number field that reports only valid values, while letting a person pass through others. */
export function NumberField({ value, problemWith, onChange, refusedText, ...props }: Props) {
  const [draft, setDraft] = useState(refusedText ?? null)
  const [lastValue, setLastValue] = useState(value)
  const valueBeforeTyping = useRef(value)
  const problem = draft === null ? null : problemWith(parseNumber(draft))

  // A value that changed elsewhere, by a rollback or in another tab, replaces a valid draft.
  if (value !== lastValue) {
    setLastValue(value)
    if (draft !== null && !problem && parseNumber(draft) !== value) setDraft(null)
  }

  function handleChange({ target, nativeEvent }: ChangeEvent<HTMLInputElement>) {
    const text = target.value
    const oneMoreKey = text.length > 1 && (nativeEvent as InputEvent).data?.length === 1
    if (draft === null || !oneMoreKey) valueBeforeTyping.current = value
    setDraft(text)
    if (text === '') return

    const refusal = problemWith(parseNumber(text))
    if (refusal) announce(refusal)
    else clearMessage()
    // Typing 25 passes through 2. When the whole is refused, that step is taken back.
    const next = refusal ? valueBeforeTyping.current : parseNumber(text)
    if (next !== value) onChange(next)
  }

  function settle() {
    if (problem && draft === '') announce(problem)
    setDraft(null)
  }

  return (
    <input
      {...props}
      type="number"
      inputMode="numeric"
      value={draft ?? value}
      aria-invalid={Boolean(problem && draft)}
      onChange={handleChange}
      onBlur={settle}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return
        // Enter would otherwise press the form's first button.
        event.preventDefault()
        settle()
      }}
    />
  )
}
