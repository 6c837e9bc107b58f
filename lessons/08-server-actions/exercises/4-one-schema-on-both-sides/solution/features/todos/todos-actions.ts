'use server'

import { redirect } from 'next/navigation'
import type { Failure } from '@shared/domain/failure'
import { readChange, readTodoEdit, typedInto } from '@shared/domain/forms'
import { parseFilter } from '@shared/domain/todos'
import { todosChange } from '@shared/server/schemas/changes'
import { parse } from '@shared/server/schemas/parse'
import {
  addTodo,
  clearCompletedTodos,
  deleteTodo,
  editTodo,
  markAllTodos,
} from '@shared/server/todos'
import { write } from '../../server/write'
import { todoSchema } from './todo-schema'

// The schema is applied here, where every write passes, and not only in the form's action.
export async function changeTodos(input: unknown) {
  return write((owner) => {
    const change = parse(todosChange, input)
    switch (change.type) {
      case 'todoAdded':
        return addTodo(owner, { id: change.todo.id, ...parse(todoSchema, change.todo) })
      case 'todoEdited':
        return editTodo(owner, change.id, parse(todoSchema.partial(), change.changes))
      case 'todoDeleted':
        return deleteTodo(owner, change.id)
      case 'allMarked':
        return markAllTodos(owner, change.done)
      case 'completedCleared':
        return clearCompletedTodos(owner)
    }
  })
}

export async function postTodosForm(_previous: Failure | null, form: FormData) {
  const typed = typedInto(form)
  const failure = await changeTodos(readChange(form))
  if (failure) return { ...failure, typed }

  const filter = parseFilter(typed.filter)
  redirect(filter === 'all' ? '/todos' : `/todos?filter=${filter}`)
}

/** The details form, with JavaScript on or off. */
export async function saveTodo(_previous: Failure | null, form: FormData): Promise<Failure> {
  const typed = typedInto(form)
  const failure = await changeTodos({
    type: 'todoEdited',
    id: typed.id,
    changes: readTodoEdit(form),
  })
  // With JavaScript off the response is a new page, so a failure carries back what was typed.
  if (failure) return { ...failure, typed }
  // `redirect` works by throwing. Inside a `try`, it would be caught as a failure.
  redirect('/todos')
}
