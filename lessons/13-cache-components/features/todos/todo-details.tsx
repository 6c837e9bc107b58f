'use client'

import { useActionState } from 'react'
import type { Todo } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useKeepingInput } from '../../workarounds/lost-form'
import { SaveButton } from './save-button'
import { saveTodo } from './todos-actions'

export function TodoDetails({ todo }: { todo: Todo | null }) {
  const [failure, action] = useActionState(useKeepingInput(saveTodo), null)

  return (
    <TodoDetailsView todo={todo} action={action} failure={failure} saveButton={<SaveButton />} />
  )
}
