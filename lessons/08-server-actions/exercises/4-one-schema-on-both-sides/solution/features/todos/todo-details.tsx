'use client'

import type { Todo } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useFormAction } from '../../hooks/use-form-action'
import { checkTodoForm } from './check-todo-form'
import { SaveButton } from './save-button'
import { saveTodo } from './todos-actions'

const checkThenSave: typeof saveTodo = async (previous, form) =>
  checkTodoForm(form) ?? saveTodo(previous, form)

export function TodoDetails({ todo }: { todo: Todo | null }) {
  // The server's HTML gets the action itself: without scripts, a form cannot post to a wrapper.
  const [failure, action] = useFormAction(typeof window === 'undefined' ? saveTodo : checkThenSave)

  return (
    <TodoDetailsView todo={todo} action={action} failure={failure} saveButton={<SaveButton />} />
  )
}
