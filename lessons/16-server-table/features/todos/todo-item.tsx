import { memo, startTransition, type SubmitEvent } from 'react'
import type { Todo } from '@shared/domain/todos'
import { RemoveButton } from '@shared/ui/controls/remove-button'
import { EditableRow } from '@shared/ui/todos/editable-row'
import { useSend } from '../../hooks/use-send'
import { DoneCheckbox } from './done-checkbox'
import { deleteTodo, markTodo, renameTodo } from './todos-actions'
import type { TodosAction } from './todos-reducer'

// The todo comes as plain values, so that an equal copy from the server does not render it again.
type Props = Todo & {
  showChange: (change: TodosAction) => void
  markAction: (form: FormData) => void
  deleteAction: (form: FormData) => void
}

export const TodoItem = memo(function TodoItem(props: Props) {
  const { showChange, markAction, deleteAction, ...todo } = props
  const { id } = todo
  const send = useSend()

  function mark(done: boolean) {
    startTransition(async () => {
      showChange({ type: 'todoEdited', id, changes: { done } })
      await send(markTodo, { id, done })
    })
  }

  function rename(title: string, reopen: () => void) {
    startTransition(async () => {
      showChange({ type: 'todoEdited', id, changes: { title } })
      const failure = await send(renameTodo, { id, title })
      if (failure) reopen()
    })
  }

  function remove(event?: SubmitEvent) {
    event?.preventDefault()
    startTransition(async () => {
      showChange({ type: 'todoDeleted', id })
      await send(deleteTodo, { id })
    })
  }

  return (
    <EditableRow
      todo={todo}
      checkbox={
        <DoneCheckbox
          className="toggle"
          aria-label={todo.title}
          subject={todo.title}
          todoId={id}
          checked={todo.done}
          action={markAction}
          onChange={mark}
        />
      }
      deleteButton={
        <form action={deleteAction} onSubmit={remove}>
          <input type="hidden" name="id" value={id} />
          <RemoveButton label={`Delete ${todo.title}`} />
        </form>
      }
      onRename={rename}
      onDelete={remove}
    />
  )
})
