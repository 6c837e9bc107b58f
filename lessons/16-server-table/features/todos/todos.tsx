'use client'

import { useRouter } from 'next/navigation'
import { startTransition, useActionState, useOptimistic, type SubmitEvent } from 'react'
import type { Todo } from '@shared/domain/todos'
import { Page } from '@shared/ui/frame/page'
import { useTodoFilter } from '@shared/ui/hooks/use-todo-filter'
import { TodoEntry, useTodoEntry } from '@shared/ui/todos/todo-entry'
import { TodoList } from '@shared/ui/todos/todo-list'
import { useSend } from '../../hooks/use-send'
import { DoneCheckbox } from './done-checkbox'
import { TodoItem } from './todo-item'
import { addTodo, clearCompleted, deleteTodo, markAllTodos, markTodo } from './todos-actions'
import { todosReducer } from './todos-reducer'

export function Todos({ stored }: { stored: Todo[] }) {
  // A change shows for as long as its transition lasts. Then `stored` shows again: new if the write
  // succeeded, and as it was if not. There is no rollback to write.
  const [todos, showChange] = useOptimistic(stored, todosReducer)
  const send = useSend()
  const entry = useTodoEntry(todos)
  const filter = useTodoFilter()
  const router = useRouter()
  const allDone = todos.every((todo) => todo.done)

  // With JavaScript off, the forms post to these, and a failure arrives with the new page.
  const [addFailure, addAction] = useActionState(addTodo, null)
  const [deleteFailure, deleteAction] = useActionState(deleteTodo, null)
  const [markFailure, markAction] = useActionState(markTodo, null)
  const [markAllFailure, markAllAction] = useActionState(markAllTodos, null)
  const [clearFailure, clearAction] = useActionState(clearCompleted, null)
  const failure = addFailure ?? deleteFailure ?? markFailure ?? markAllFailure ?? clearFailure

  // With JavaScript on, `onSubmit` takes over, and calls the same action itself.
  function submit(event: SubmitEvent) {
    event.preventDefault()
    const todo = entry.take()
    if (todo) add(todo)
  }

  function add(todo: Todo) {
    startTransition(async () => {
      showChange({ type: 'todoAdded', todo })
      const failure = await send(addTodo, { id: todo.id, title: todo.title })
      if (failure) entry.giveBack(todo)
    })
  }

  function markAll(done: boolean) {
    startTransition(async () => {
      showChange({ type: 'allMarked', done })
      await send(markAllTodos, { done })
    })
  }

  function clear(event: SubmitEvent) {
    event.preventDefault()
    startTransition(async () => {
      showChange({ type: 'completedCleared' })
      await send(clearCompleted)
    })
  }

  return (
    <Page title="Todos" failure={failure}>
      <div className="card todos">
        <form action={addAction} onSubmit={submit}>
          <TodoEntry
            entry={entry}
            defaultValue={addFailure?.typed?.title}
            autoFocus
            onSendAgain={add}
          />
        </form>
        <TodoList
          todos={todos}
          filter={filter}
          entry={entry}
          markAll={
            <DoneCheckbox
              id="mark-all"
              subject="every todo"
              checked={allDone}
              action={markAllAction}
              onChange={markAll}
            />
          }
          clearButton={
            <form action={clearAction} onSubmit={clear}>
              <button className="quiet">Clear completed</button>
            </form>
          }
          // The server renders this page again after a write, so it must know the page's URL.
          onFilter={(href) => router.replace(href, { scroll: false })}
        >
          {(todo) => (
            <TodoItem
              key={todo.id}
              {...todo}
              showChange={showChange}
              markAction={markAction}
              deleteAction={deleteAction}
            />
          )}
        </TodoList>
      </div>
    </Page>
  )
}
