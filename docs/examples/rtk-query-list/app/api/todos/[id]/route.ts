import { z } from 'zod'
import { prisma } from '../../../db'
import { currentOwner } from '../../../owner'

type Context = { params: Promise<{ id: string }> }

const changes = z.object({ done: z.boolean() })

async function whereOf({ params }: Context) {
  const { data: id } = z.uuid().safeParse((await params).id)
  return id && { id, ownerId: await currentOwner() }
}

const noContent = () => new Response(null, { status: 204 })
const gone = () => Response.json({ message: 'That todo is gone.' }, { status: 404 })

export async function PATCH(request: Request, context: Context) {
  const { data, error } = changes.safeParse(await request.json().catch(() => null))
  if (error) return Response.json({ message: error.issues[0]?.message }, { status: 400 })

  const where = await whereOf(context)
  return where && (await prisma.todo.updateMany({ where, data })).count ? noContent() : gone()
}

export async function DELETE(_request: Request, context: Context) {
  const where = await whereOf(context)
  return where && (await prisma.todo.deleteMany({ where })).count ? noContent() : gone()
}
