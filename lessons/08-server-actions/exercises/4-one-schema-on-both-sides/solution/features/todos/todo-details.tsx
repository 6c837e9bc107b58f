'use client'

import { useActionState } from 'react'
import type { Todo } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useKeepingInput } from '../../workarounds/lost-form'
import { checkTodoForm } from './check-todo-form'
import { SaveButton } from './save-button'
import { saveTodo } from './todos-actions'

const checkThenSave: typeof saveTodo = async (previous, form) =>
  checkTodoForm(form) ?? saveTodo(previous, form)

export function TodoDetails({ todo }: { todo: Todo | null }) {
  // The server's HTML gets the action itself: without JavaScript, a form cannot post to a wrapper.
  const save = typeof window === 'undefined' ? saveTodo : checkThenSave
  const [failure, action] = useActionState(useKeepingInput(save), null)

  return (
    <TodoDetailsView todo={todo} action={action} failure={failure} saveButton={<SaveButton />} />
  )
}
