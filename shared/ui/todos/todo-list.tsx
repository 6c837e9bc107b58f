'use client'

import { countOpen, filterTodos, type Filter, type Todo, type TodoEdit } from '../../domain/todos'
import { ChangeButton } from '../controls/change-button'
import { PostForm } from '../controls/post-form'
import { useHydrated } from '../hooks/use-hydrated'
import { useStableCallback } from '../hooks/use-stable-callback'
import { clearMessage } from '../messages'
import type { FormAction, SaveResult } from '../types'
import { FilterLinks, type FilterCallbacks } from './filter-links'
import { LIST_FORM, PostingCheckbox } from './posting-checkbox'
import { TodoRow } from './todo-row'

export type TodoListCallbacks = FilterCallbacks & {
  onEdit: (id: string, changes: TodoEdit) => SaveResult
  onDelete: (id: string) => void
  onMarkAll: (done: boolean) => void
  onClearCompleted: () => void
}

type Props = TodoListCallbacks & {
  todos: Todo[]
  filter: Filter
  action?: FormAction
  /** Called when the control that has the focus is about to be removed. */
  onLoseFocus: () => void
}

export function TodoList({ todos, filter, action, onLoseFocus, ...callbacks }: Props) {
  const withoutScripts = !useHydrated() && Boolean(action)
  const open = countOpen(todos)
  const shown = filterTodos(todos, filter)

  const edit = useStableCallback((id: string, changes: TodoEdit) => {
    clearMessage()
    if (filter !== 'all' && 'done' in changes) onLoseFocus()
    return callbacks.onEdit(id, changes)
  })

  const remove = useStableCallback((id: string) => {
    clearMessage()
    onLoseFocus()
    callbacks.onDelete(id)
  })

  const markAll = {
    label: open === 0 ? 'Reopen every todo' : 'Finish every todo',
    posts: { type: 'allMarked', done: open > 0 } as const,
  }

  return (
    <>
      <PostForm id={LIST_FORM} action={action}>
        <input type="hidden" name="filter" value={filter} />
      </PostForm>
      <div className="mark-all">
        <PostingCheckbox
          id="mark-all"
          checked={open === 0}
          fallback={withoutScripts ? markAll : undefined}
          onChange={(event) => {
            clearMessage()
            callbacks.onMarkAll(event.target.checked)
          }}
        />
        <label htmlFor="mark-all">Mark all as complete</label>
      </div>
      <ul className="todo-list">
        {shown.map((todo) => (
          <TodoRow
            key={todo.id}
            {...todo}
            withoutScripts={withoutScripts}
            onEdit={edit}
            onDelete={remove}
          />
        ))}
      </ul>
      {shown.length === 0 && <p className="nothing">No {filter} todos.</p>}
      <div className="todo-footer">
        <span data-testid="todo-count">{open === 1 ? '1 item left' : `${open} items left`}</span>
        <FilterLinks
          current={filter}
          onFilterChange={callbacks.onFilterChange}
          onFilter={callbacks.onFilter}
        />
        {open < todos.length && (
          <ChangeButton
            className="quiet"
            form={LIST_FORM}
            posts={{ type: 'completedCleared' }}
            onPress={() => {
              clearMessage()
              onLoseFocus()
              callbacks.onClearCompleted()
            }}
          >
            Clear completed
          </ChangeButton>
        )}
      </div>
    </>
  )
}
