'use client'

import { useActionState } from 'react'
import type { Todo } from '@shared/domain/todos'
import { TodoDetailsView } from '@shared/ui/todos/todo-details-view'
import { useKeepingInput } from '../../workarounds/lost-form'
import { SaveButton } from './save-button'
import { saveTodo } from './todos-actions'
import { useKeptWhileTyping } from './use-kept-while-typing'

export function TodoDetails({ todo: stored }: { todo: Todo | null }) {
  const todo = useKeptWhileTyping(stored)
  const [failure, action] = useActionState(useKeepingInput(saveTodo), null)

  return (
    <TodoDetailsView todo={todo} action={action} failure={failure} saveButton={<SaveButton />} />
  )
}
