import { http, HttpResponse, type PathParams } from 'msw'
import { quantityOf, type CartItem } from '@shared/domain/cart'
import { initialCounter, nextCount, type Operation } from '@shared/domain/counter'
import type { Todo, TodoEdit } from '@shared/domain/todos'
import { products, SAVE_FAILED } from '../support/samples'

// The routes of docs/api.md that the lessons call. They trust their input, and keep it in memory.

const empty = () => ({ counter: initialCounter, items: [] as CartItem[], todos: [] as Todo[] })

export const stored = empty()
export const resetApi = () => Object.assign(stored, empty())

const ok = (data: object | undefined) => HttpResponse.json({ data })
const noContent = () => new HttpResponse(null, { status: 204 })

export const apiError = (status: number, message: string) =>
  HttpResponse.json({ error: { message } }, { status })
export const databaseDown = () => apiError(503, SAVE_FAILED)

function setQuantity(productId: number, quantity: number) {
  const index = stored.items.findIndex((item) => item.productId === productId)
  stored.items[index < 0 ? stored.items.length : index] = { productId, quantity }
  return ok({ productId, quantity })
}

export const handlers = [
  http.get('/api/products', () => ok(products)),

  http.get('/api/counter', () => ok(stored.counter)),
  http.post<PathParams, { operation: Operation | 'reset' }>('/api/counter', async ({ request }) => {
    const { operation } = await request.json()
    const { count, modifier } = stored.counter
    stored.counter =
      operation === 'reset'
        ? initialCounter
        : { count: nextCount(count, operation, modifier), modifier }
    return ok(stored.counter)
  }),
  http.patch<PathParams, { modifier: number }>('/api/counter', async ({ request }) => {
    const { modifier } = await request.json()
    stored.counter = { ...stored.counter, modifier }
    return ok(stored.counter)
  }),

  http.get('/api/cart', () => ok({ items: stored.items })),
  http.delete('/api/cart', () => {
    stored.items = []
    return noContent()
  }),
  http.post<PathParams, { productId: number }>('/api/cart/items', async ({ request }) => {
    const { productId } = await request.json()
    return setQuantity(productId, quantityOf(stored.items, productId) + 1)
  }),
  http.patch<PathParams, { quantity: number }>('/api/cart/items/:id', async ({ request, params }) =>
    setQuantity(Number(params.id), (await request.json()).quantity),
  ),
  http.delete('/api/cart/items/:id', ({ params }) => {
    stored.items = stored.items.filter(({ productId }) => productId !== Number(params.id))
    return noContent()
  }),

  http.get('/api/todos', () => ok(stored.todos)),
  http.post<PathParams, Todo>('/api/todos', async ({ request }) => {
    const todo = await request.json()
    stored.todos.push(todo)
    return ok(todo)
  }),
  http.patch<PathParams, { done: boolean }>('/api/todos', async ({ request }) => {
    const { done } = await request.json()
    stored.todos = stored.todos.map((todo) => ({ ...todo, done }))
    return ok({ changed: stored.todos.length })
  }),
  http.delete('/api/todos', () => {
    stored.todos = stored.todos.filter(({ done }) => !done)
    return noContent()
  }),
  http.patch<PathParams, TodoEdit>('/api/todos/:id', async ({ request, params }) => {
    const edit = await request.json()
    stored.todos = stored.todos.map((todo) => (todo.id === params.id ? { ...todo, ...edit } : todo))
    return ok(stored.todos.find(({ id }) => id === params.id))
  }),
  http.delete('/api/todos/:id', ({ params }) => {
    stored.todos = stored.todos.filter(({ id }) => id !== params.id)
    return noContent()
  }),
]
