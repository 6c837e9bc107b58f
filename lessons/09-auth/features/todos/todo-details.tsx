'use client'

import type { Todo } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useFormAction } from '../../hooks/use-form-action'
import { SaveButton } from './save-button'
import { saveTodo } from './todos-actions'

export function TodoDetails({ todo }: { todo: Todo | null }) {
  const [failure, action] = useFormAction(saveTodo)

  return (
    <TodoDetailsView todo={todo} action={action} failure={failure} saveButton={<SaveButton />} />
  )
}
