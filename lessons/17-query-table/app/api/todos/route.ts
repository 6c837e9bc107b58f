import { z } from 'zod'
import { word } from '@shared/server/schemas/fields'
import { dueDate, title, todoId } from '@shared/server/schemas/todos'
import { pageTodos } from '@shared/server/todo-pages'
import { addTodo, clearCompletedTodos, markAllTodos } from '@shared/server/todos'
import { respond } from '../respond'
import { pageQuery } from './page-query'

const newTodo = z.strictObject({
  // The browser makes the id, so a todo that is sent twice is stored once.
  id: todoId.default(() => crypto.randomUUID()),
  title,
  done: z.boolean().default(false),
  dueDate: dueDate.default(null),
})

export async function GET(request: Request) {
  return respond(request, async ({ ownerId, query }) => {
    const { todos, pagination } = await pageTodos(ownerId, pageQuery.parse(query))
    return Response.json({ data: todos, pagination })
  })
}

export async function POST(request: Request) {
  return respond(request, async ({ ownerId, body }) => {
    const { todo, isNew } = await addTodo(ownerId, newTodo.parse(body))
    const created = { status: 201, headers: { location: `/api/todos/${todo.id}` } }
    return Response.json({ data: todo }, isNew ? created : undefined)
  })
}

// These two act on the whole list. They reject a filter, since ignoring it would change too much.

export async function PATCH(request: Request) {
  return respond(request, async ({ ownerId, query, body }) => {
    z.strictObject({}).parse(query)
    const { done } = z.strictObject({ done: z.boolean() }).parse(body)
    return Response.json({ data: { changed: await markAllTodos(ownerId, done) } })
  })
}

export async function DELETE(request: Request) {
  return respond(request, async ({ ownerId, query }) => {
    z.strictObject({ filter: word(['completed']).optional() }).parse(query)
    await clearCompletedTodos(ownerId)
    return new Response(null, { status: 204 })
  })
}
