'use client'

import { useState, type SyntheticEvent } from 'react'
import type { FieldProblems } from '../../domain/refusal'
import { originalFields, readOriginal } from '../../domain/todo-form'
import type { TodoFields } from '../../domain/todos'
import { Field } from '../controls/field'
import { useAutoComplete } from '../hooks/use-auto-complete'
import { announce } from '../messages'

const INCOMPLETE_DATE = 'The due date is not complete.'

type Props = {
  todo: TodoFields
  problems?: FieldProblems
  /** What a rejected form held. These become the fields' defaults. */
  typed?: Record<string, string>
}

/** The fields of the details form, with the values that it started with as hidden ones. */
export function TodoInputs({ todo, problems, typed }: Props) {
  const autoComplete = useAutoComplete()
  // The fields follow the stored todo until the user's first input. Changes are measured from there.
  const [atFirstInput, setAtFirstInput] = useState<TodoFields>()
  const original = readOriginal(typed) ?? atFirstInput ?? todo
  const [isDateIncomplete, setDateIncomplete] = useState(false)

  // A half-typed date reads as empty and would erase the stored one, so the browser submits nothing.
  function explainDate(event: SyntheticEvent<HTMLInputElement>) {
    event.preventDefault()
    event.currentTarget.focus()
    setDateIncomplete(true)
    announce(INCOMPLETE_DATE)
  }

  // Not on blur: the note would go as Save is pressed, and the button would move from under the pointer.
  // Emptying a half-typed date fires no change event, so this also runs after each key.
  function recheckDate(event: SyntheticEvent<HTMLInputElement>) {
    if (event.currentTarget.validity.valid) setDateIncomplete(false)
  }

  return (
    <div className="stack" onChange={() => setAtFirstInput(original)}>
      {Object.entries(originalFields(original)).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <Field
        key={`title:${original.title}`}
        label="Title"
        name="title"
        defaultValue={typed?.title ?? original.title}
        problem={problems?.title}
        autoComplete={autoComplete}
        dir="auto"
      />
      <Field
        key={`dueDate:${original.dueDate}`}
        label="Due date"
        name="dueDate"
        type="date"
        defaultValue={typed?.dueDate ?? original.dueDate ?? ''}
        problem={isDateIncomplete ? INCOMPLETE_DATE : problems?.dueDate}
        autoComplete={autoComplete}
        onInvalid={explainDate}
        onChange={recheckDate}
        onKeyUp={recheckDate}
      />
      <label className="check-field">
        <input
          key={String(original.done)}
          type="checkbox"
          name="done"
          defaultChecked={typed ? 'done' in typed : original.done}
          autoComplete={autoComplete}
        />
        Done
      </label>
    </div>
  )
}
