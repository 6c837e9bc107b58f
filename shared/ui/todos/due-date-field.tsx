import { useState, type ComponentProps, type SyntheticEvent } from 'react'
import { Field } from '../controls/field'
import { announce } from '../messages'

const INCOMPLETE_DATE = 'The due date is not complete.'

export function DueDateField({ problem, ...props }: Omit<ComponentProps<typeof Field>, 'label'>) {
  const [isIncomplete, setIncomplete] = useState(false)

  // A half-typed date reads as empty and would erase the stored one, so the browser submits nothing.
  function explain(event: SyntheticEvent<HTMLInputElement>) {
    event.preventDefault()
    event.currentTarget.focus()
    setIncomplete(true)
    announce(INCOMPLETE_DATE)
  }

  // Not on blur: the note would go as Save is pressed, and the button would move from under the pointer.
  // Emptying a half-typed date fires no input event, so this also runs after each key.
  function recheck({ currentTarget }: SyntheticEvent<HTMLInputElement>) {
    if (currentTarget.validity.valid) setIncomplete(false)
  }

  return (
    <Field
      {...props}
      label="Due date"
      type="date"
      problem={isIncomplete ? INCOMPLETE_DATE : problem}
      onInvalid={explain}
      onInput={recheck}
      onKeyUp={recheck}
    />
  )
}
