import { z } from 'zod'
import { NO_SUCH_TODO } from '@shared/domain/todos'
import { dueDate, title, todoId } from '@shared/server/schemas/todos'
import { deleteTodo, editTodo, getTodo } from '@shared/server/todos'
import { respond } from '../../respond'

type Context = { params: Promise<{ id: string }> }

const todoParams = z.object({ id: todoId })
const someFields = z.strictObject({ title, done: z.boolean(), dueDate }).partial()
const allFields = z.strictObject({
  title,
  done: z.boolean().default(false),
  dueDate: dueDate.default(null),
})

export async function GET(request: Request, { params }: Context) {
  return respond(request, async ({ ownerId }) => {
    const { id } = todoParams.parse(await params)
    const todo = await getTodo(ownerId, id)
    if (!todo) return Response.json({ error: { message: NO_SUCH_TODO } }, { status: 404 })
    return Response.json({ data: todo })
  })
}

export async function PUT(request: Request, { params }: Context) {
  return respond(request, async ({ ownerId, body }) => {
    const { id } = todoParams.parse(await params)
    return Response.json({ data: await editTodo(ownerId, id, allFields.parse(body)) })
  })
}

export async function PATCH(request: Request, { params }: Context) {
  return respond(request, async ({ ownerId, body }) => {
    const { id } = todoParams.parse(await params)
    return Response.json({ data: await editTodo(ownerId, id, someFields.parse(body)) })
  })
}

export async function DELETE(request: Request, { params }: Context) {
  return respond(request, async ({ ownerId }) => {
    const { id } = todoParams.parse(await params)
    await deleteTodo(ownerId, id)
    return new Response(null, { status: 204 })
  })
}
