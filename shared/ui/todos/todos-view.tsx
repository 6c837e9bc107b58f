'use client'

import { useRef } from 'react'
import type { Filter, Todo } from '../../domain/todos'
import { LoadState } from '../controls/load-state'
import { Page } from '../frame/page'
import type { LoadProps, PostProps, SaveResult } from '../types'
import { NewTodoForm } from './new-todo-form'
import { TodoList, type TodoListCallbacks } from './todo-list'

type Props = LoadProps &
  PostProps &
  TodoListCallbacks & {
    /** Every todo. The view applies `filter`. */
    todos: Todo[]
    filter: Filter
    onAdd: (todo: Todo) => SaveResult
  }

export function TodosView({ status = 'ready', failure, onAdd, onRetry, ...props }: Props) {
  const { todos, filter, action } = props
  const entry = useRef<HTMLInputElement>(null)

  return (
    <Page title="Todos" loading={status === 'loading'} failure={failure}>
      <div className="card todos">
        <NewTodoForm
          inputRef={entry}
          filter={filter}
          todos={todos}
          action={action}
          failure={failure}
          onAdd={onAdd}
        />
        {status !== 'ready' ? (
          <LoadState subject="the todos" status={status} onRetry={onRetry} />
        ) : todos.length === 0 ? (
          <p className="nothing">Nothing to do yet. Type above and press Enter.</p>
        ) : (
          <TodoList {...props} onLoseFocus={() => entry.current?.focus({ preventScroll: true })} />
        )}
      </div>
    </Page>
  )
}
