'use client'

import { useEffect, useRef, useState, type ComponentProps, type KeyboardEvent } from 'react'
import { parseWholeNumber } from '../../domain/numbers'
import { useStableCallback } from '../hooks/use-stable-callback'
import { announce, clearMessage } from '../messages'

type Props = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'min' | 'max'> & {
  value: number
  min?: number
  max?: number
  problemWith: (value: number) => string | null
  onChange: (value: number) => void
  /** Text to start with in place of `value`, such as what the server rejected. */
  initialText?: string
}

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 }

/**
 * A field for a whole number. It reports each valid value as it is typed, and refuses the rest.
 * It is a text input, because `type="number"` drops keys that it does not expect, so that 1,5
 * becomes 15, and changes its value when the page is scrolled with the wheel.
 */
export function NumberField(props: Props) {
  const { value, min, max, problemWith, onChange, initialText, ...inputProps } = props
  const input = useRef<HTMLInputElement>(null)
  const [draft, setDraft] = useState(initialText ?? null)
  const [lastValue, setLastValue] = useState(value)
  const valueBeforeTyping = useRef(value)
  const problem = draft === null ? null : problemWith(parseWholeNumber(draft))

  // A value that changed elsewhere, by a rollback or in another tab, replaces a valid draft.
  if (value !== lastValue) {
    setLastValue(value)
    if (draft !== null && !problem && parseWholeNumber(draft) !== value) setDraft(null)
  }

  // Typing over the whole text starts a new entry. React's `onBeforeInput` leaves out deletions.
  const noteNewEntry = useStableCallback(({ isComposing }: InputEvent) => {
    const field = input.current
    const allSelected = field?.selectionStart === 0 && field.selectionEnd === field.value.length
    if (allSelected && !isComposing) valueBeforeTyping.current = value
  })
  useEffect(() => {
    const field = input.current
    field?.addEventListener('beforeinput', noteNewEntry)
    return () => field?.removeEventListener('beforeinput', noteNewEntry)
  }, [noteNewEntry])

  function enter(text: string) {
    if (draft === null || problem) valueBeforeTyping.current = value
    setDraft(text)

    const refusal = problemWith(parseWholeNumber(text))
    if (!refusal) clearMessage()
    else if (text !== '') announce(refusal)
    // Typing 25 reports 2 on the way. When 25 is refused, the value from before the 2 is restored.
    const next = refusal ? valueBeforeTyping.current : parseWholeNumber(text)
    if (next !== value) onChange(next)
  }

  function finish() {
    if (problem && draft === '') announce(problem)
    setDraft(null)
  }

  function handleKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key]
    if (event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return
    // Enter would otherwise press the form's first button.
    event.preventDefault()
    finish()
    if (!step || problemWith(value + step)) return
    clearMessage()
    onChange(value + step)
  }

  return (
    <input
      {...inputProps}
      ref={input}
      role="spinbutton"
      inputMode="numeric"
      autoComplete="off"
      value={draft ?? value}
      aria-valuenow={value}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-invalid={Boolean(problem && draft)}
      onChange={(event) => enter(event.target.value)}
      onBlur={finish}
      onKeyDown={handleKeyDown}
    />
  )
}
