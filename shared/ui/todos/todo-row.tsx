import { memo } from 'react'
import type { Todo, TodoEdit } from '../../domain/todos'
import { RemoveButton } from '../controls/remove-button'
import { unlessRefused } from '../messages'
import type { SaveResult } from '../types'
import { EditableRow } from './editable-row'
import { TodoCheckbox } from './todo-checkbox'

// The todo comes as plain values, so that an equal copy from the server does not render it again.
type Props = Todo & {
  onEdit: (id: string, changes: TodoEdit) => SaveResult
  onDelete: (id: string) => void
}

export const TodoRow = memo(function TodoRow({ onEdit, onDelete, ...todo }: Props) {
  const remove = () => unlessRefused(null, () => onDelete(todo.id))

  async function rename(title: string, reopen: () => void) {
    if ((await onEdit(todo.id, { title })) === false) reopen()
  }

  return (
    <EditableRow
      todo={todo}
      checkbox={
        <TodoCheckbox
          className="toggle"
          aria-label={todo.title}
          checked={todo.done}
          onChange={(done) => onEdit(todo.id, { done })}
        />
      }
      deleteButton={<RemoveButton label={`Delete ${todo.title}`} onClick={remove} />}
      onRename={rename}
      onDelete={remove}
    />
  )
})
