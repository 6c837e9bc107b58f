'use server'

import { redirect } from 'next/navigation'
import type { Failure } from '@shared/domain/failure'
import { readChange, readTodoEdit, typedInto } from '@shared/domain/forms'
import { Refusal } from '@shared/domain/refusal'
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

/** A row that is deleted elsewhere takes its open editor with it, so the refusal quotes the text. */
function quoting(title: string | undefined) {
  return (error: unknown) => {
    if (!title || !(error instanceof Refusal) || error.kind !== 'missing') throw error
    throw new Refusal('missing', `${error.message} You typed: ${title}`)
  }
}

export async function changeTodos(viewer: unknown, input: unknown) {
  return write(viewer, (owner) => {
    const change = parse(todosChange, input)
    switch (change.type) {
      case 'todoAdded':
        return addTodo(owner, change.todo)
      case 'todoEdited':
        return editTodo(owner, change.id, change.changes).catch(quoting(change.changes.title))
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
  const failure = await changeTodos(form.get('viewer'), readChange(form))
  if (failure) return { ...failure, typed }

  const filter = parseFilter(typed.filter)
  redirect(filter === 'all' ? '/todos' : `/todos?filter=${filter}`)
}

/** The details form, with JavaScript on or off. */
export async function saveTodo(_previous: Failure | null, form: FormData): Promise<Failure> {
  const typed = typedInto(form)
  const failure = await changeTodos(form.get('viewer'), {
    type: 'todoEdited',
    id: typed.id,
    changes: readTodoEdit(form),
  })
  // With JavaScript off the response is a new page, so a failure carries back what was typed.
  if (failure) return { ...failure, typed }
  // `redirect` works by throwing. Inside a `try`, it would be caught as a failure.
  redirect('/todos')
}
