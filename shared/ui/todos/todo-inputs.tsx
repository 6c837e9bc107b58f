'use client'

import { useState } from 'react'
import type { FieldProblems } from '../../domain/refusal'
import { originalFields, readOriginal } from '../../domain/todo-form'
import type { TodoFields } from '../../domain/todos'
import { Field } from '../controls/field'
import { useAutoComplete } from '../hooks/use-auto-complete'
import { DueDateField } from './due-date-field'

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
      <DueDateField
        key={`dueDate:${original.dueDate}`}
        name="dueDate"
        defaultValue={typed?.dueDate ?? original.dueDate ?? ''}
        problem={problems?.dueDate}
        autoComplete={autoComplete}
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
