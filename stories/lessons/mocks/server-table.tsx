import { getRouter } from '@storybook/nextjs-vite/navigation.mock'
import { NuqsTestingAdapter } from 'nuqs/adapters/testing'
import { startTransition, useLayoutEffect, useState } from 'react'
import { fn, mocked } from 'storybook/test'
import { rowsReducer } from '../../../lessons/16-server-table/features/table/rows-reducer'
import {
  loadTableParams,
  withTableParams,
} from '../../../lessons/16-server-table/features/table/search-params'
import { Table } from '../../../lessons/16-server-table/features/table/table'
import * as actions from '../../../lessons/16-server-table/features/table/table-actions'
import { pageOf, tableTodos } from '../../support/table-samples'

let stored = tableTodos

/** The request that has the page rendered for a new URL. A story can keep it pending. */
export const requestPage = fn(async (_query: string): Promise<unknown> => null).mockName('GET')

/** Stands in for `app/table/page.tsx`, with a URL in memory. */
export function ServerTable({ query }: { query: string }) {
  const [url, setUrl] = useState(query)
  const [rendered, setRendered] = useState({ query, todos: stored })

  function navigate(query: string) {
    setUrl(query)
    startTransition(async () => {
      await requestPage(query)
      startTransition(() => setRendered({ query, todos: stored }))
    })
  }

  useLayoutEffect(() => {
    getRouter().push.mockImplementation(navigate)
    getRouter().refresh.mockImplementation(() =>
      startTransition(() => setRendered((old) => ({ ...old, todos: stored }))),
    )
  })

  const { edit, ...params } = loadTableParams(rendered.query)
  const todo = rendered.todos.find(({ id }) => id === edit) ?? null

  return (
    <NuqsTestingAdapter
      hasMemory
      searchParams={url}
      onUrlUpdate={({ queryString }) => navigate(queryString)}
    >
      <div className="address-bar">
        Query <code data-testid="query">{url}</code>
      </div>
      <Table stored={pageOf(rendered.todos, params)} editing={edit ? { id: edit, todo } : null} />
    </NuqsTestingAdapter>
  )
}

/** Makes the mocked actions change the table's todos. Return the result from `beforeEach`. */
export function mockTableActions() {
  for (const [action, type] of [
    [actions.markRowsDone, 'markedDone'],
    [actions.deleteRows, 'deleted'],
  ] as const) {
    mocked(action).mockImplementation(async (_previous, form) => {
      stored = rowsReducer(stored, { type, ids: String(form.get('ids')).split(',') })
      getRouter().refresh()
      return null
    })
  }

  mocked(actions.addSamples).mockImplementation(async () => {
    stored = tableTodos
    getRouter().refresh()
    return null
  })

  mocked(actions.saveRow).mockImplementation(async (_previous, form) => {
    const text = (field: string) => String(form.get(field))
    const fields = {
      title: text('title'),
      dueDate: text('dueDate') || null,
      done: text('status') === 'done',
    }
    stored = stored.map((todo) => (todo.id === text('id') ? { ...todo, ...fields } : todo))
    getRouter().push(withTableParams(text('view').replace('/table', ''), { edit: null }))
    return null
  })

  return () => void (stored = tableTodos)
}
