'use client'

import type { ReactNode, RefObject } from 'react'
import { countOpen, filterTodos, type Filter, type Todo } from '../../domain/todos'
import { useFocusFallback } from '../hooks/use-focus-fallback'
import { FilterLinks, type FilterCallbacks } from './filter-links'

type Props = FilterCallbacks & {
  /** Every todo. The list applies `filter`. */
  todos: Todo[]
  filter: Filter
  /** Its field takes the focus from a control that is removed. */
  entry: { inputRef: RefObject<HTMLInputElement | null> }
  /** A checkbox with the id `mark-all`. */
  markAll: ReactNode
  clearButton: ReactNode
  children: (todo: Todo) => ReactNode
}

export function TodoList(props: Props) {
  const { todos, filter, entry, markAll, clearButton, children: row, ...filterCallbacks } = props
  const focusProps = useFocusFallback(entry.inputRef)
  const open = countOpen(todos)
  const shown = filterTodos(todos, filter)

  if (todos.length === 0) {
    return <p className="nothing">Nothing to do yet. Type above and press Enter.</p>
  }

  return (
    <div {...focusProps}>
      <div className="mark-all">
        {markAll}
        <label htmlFor="mark-all">Mark all as complete</label>
      </div>
      <ul className="todo-list">{shown.map(row)}</ul>
      {shown.length === 0 && <p className="nothing">No {filter} todos.</p>}
      <div className="todo-footer">
        <span data-testid="todo-count">{open === 1 ? '1 item left' : `${open} items left`}</span>
        <FilterLinks current={filter} {...filterCallbacks} />
        {open < todos.length && clearButton}
      </div>
    </div>
  )
}
