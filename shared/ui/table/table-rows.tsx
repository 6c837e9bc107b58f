import type { ReactNode } from 'react'
import { formatDueDate } from '../../domain/due-date'
import type { Todo } from '../../domain/todos'
import { ViewLink, type Target } from './view-link'

type Props = {
  rows: Todo[]
  /** Dims the rows while others load. */
  busy: boolean
  pageCheckbox: ReactNode
  rowCheckbox: (todo: Todo) => ReactNode
  toEdit: (id: string) => Target
}

export function TableRows({ rows, busy, pageCheckbox, rowCheckbox, toEdit }: Props) {
  return (
    <table className="table" aria-label="Todos" aria-busy={busy}>
      <thead>
        <tr>
          <td>{pageCheckbox}</td>
          <th>Todo</th>
          <th>Due</th>
          <th>Status</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {rows.map((todo) => (
          <tr key={todo.id} data-testid="table-row" className={todo.done ? 'completed' : ''}>
            <td>{rowCheckbox(todo)}</td>
            <td data-testid="table-title" dir="auto">
              {todo.title}
            </td>
            <td>
              {todo.dueDate && <time dateTime={todo.dueDate}>{formatDueDate(todo.dueDate)}</time>}
            </td>
            <td>
              <span data-testid="table-status">{todo.done ? 'Done' : 'Open'}</span>
            </td>
            <td>
              <ViewLink {...toEdit(todo.id)} aria-label={`Edit ${todo.title}`}>
                Edit
              </ViewLink>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
