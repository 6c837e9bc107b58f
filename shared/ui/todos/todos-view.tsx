'use client'

import type { SubmitEvent } from 'react'
import type { Filter, Todo, TodoEdit } from '../../domain/todos'
import { LoadState } from '../controls/load-state'
import { Page } from '../frame/page'
import { useStableCallback } from '../hooks/use-stable-callback'
import { unlessRefused } from '../messages'
import type { LoadProps, SaveResult } from '../types'
import { TodoCheckbox } from './todo-checkbox'
import { TodoEntry, useTodoEntry } from './todo-entry'
import { TodoList } from './todo-list'
import { TodoRow } from './todo-row'

type Props = LoadProps & {
  /** Every todo. The view applies `filter`. */
  todos: Todo[]
  filter: Filter
  onAdd: (todo: Todo) => SaveResult
  onEdit: (id: string, changes: TodoEdit) => SaveResult
  onDelete: (id: string) => void
  onMarkAll: (done: boolean) => void
  onClearCompleted: () => void
  /** For a lesson that writes the filter to the URL itself. Without it, the links do. */
  onFilterChange?: (filter: Filter) => void
}

export function TodosView({ todos, filter, status = 'ready', ...props }: Props) {
  const entry = useTodoEntry(todos)
  const edit = useStableCallback(props.onEdit)
  const remove = useStableCallback(props.onDelete)

  async function add(todo: Todo) {
    if ((await props.onAdd(todo)) === false) entry.giveBack(todo)
  }

  function submit(event: SubmitEvent) {
    event.preventDefault()
    const todo = entry.take()
    if (todo) void add(todo)
  }

  return (
    <Page title="Todos" loading={status === 'loading'}>
      <div className="card todos">
        {/* Outside a <dialog> this method submits nothing, so an early Enter cannot reload the page. */}
        <form method="dialog" onSubmit={submit}>
          <TodoEntry entry={entry} onSendAgain={add} />
        </form>
        {status !== 'ready' ? (
          <LoadState subject="the todos" status={status} onRetry={props.onRetry} />
        ) : (
          <TodoList
            todos={todos}
            filter={filter}
            entry={entry}
            markAll={
              <TodoCheckbox
                id="mark-all"
                checked={todos.every((todo) => todo.done)}
                onChange={props.onMarkAll}
              />
            }
            clearButton={
              <button className="quiet" onClick={() => unlessRefused(null, props.onClearCompleted)}>
                Clear completed
              </button>
            }
            onFilterChange={props.onFilterChange}
          >
            {(todo) => <TodoRow key={todo.id} {...todo} onEdit={edit} onDelete={remove} />}
          </TodoList>
        )}
      </div>
    </Page>
  )
}
