import { http, HttpResponse, type PathParams } from 'msw'
import { NO_SUCH_TODO } from '@shared/domain/todos'
import { loadTableParams } from '../../../lessons/17-query-table/features/table/search-params'
import type { saveRow } from '../../../lessons/17-query-table/features/table/table-actions'
import { pageOf, tableTodos } from '../../support/table-samples'
import { apiError, stored } from '../../mocks/api'

// The routes that lesson 17 adds to api.ts, on the same todos in memory.

export const TITLE_IS_TAKEN = 'Another of your todos has this title.'

const noContent = () => new HttpResponse(null, { status: 204 })

export const storeSamples = () => void (stored.todos = [...tableTodos])

export const tableHandlers = [
  http.get('/api/table', ({ request }) =>
    HttpResponse.json({ data: pageOf(stored.todos, loadTableParams(request)) }),
  ),
  http.patch<PathParams, { ids: string[] }>('/api/table', async ({ request }) => {
    const { ids } = await request.json()
    stored.todos = stored.todos.map((todo) =>
      ids.includes(todo.id) ? { ...todo, done: true } : todo,
    )
    return noContent()
  }),
  http.delete('/api/table', ({ request }) => {
    const ids = new URL(request.url).searchParams.get('ids')?.split(',') ?? []
    stored.todos = stored.todos.filter(({ id }) => !ids.includes(id))
    return noContent()
  }),
  http.post('/api/table/samples', () => {
    storeSamples()
    return noContent()
  }),
  http.get('/api/todos/:id', ({ params }) => {
    const data = stored.todos.find(({ id }) => id === params.id)
    return data ? HttpResponse.json({ data }) : apiError(404, NO_SUCH_TODO)
  }),
]

/** Stands in for the Server Action that saves a row. */
export const saveStoredRow: typeof saveRow = async ({ id, changes }) => {
  const { title, dueDate, status } = changes
  const row = stored.todos.find((todo) => todo.id === id)
  if (!row) return { failure: { message: NO_SUCH_TODO, fields: undefined } }
  if (stored.todos.some((other) => other !== row && other.title === title)) {
    return { failure: { message: TITLE_IS_TAKEN, fields: { title: TITLE_IS_TAKEN } } }
  }

  const todo = {
    id,
    title: title ?? row.title,
    dueDate: (dueDate ?? row.dueDate) || null,
    done: status ? status === 'done' : row.done,
  }
  stored.todos = stored.todos.map((other) => (other === row ? todo : other))
  return { todo }
}
