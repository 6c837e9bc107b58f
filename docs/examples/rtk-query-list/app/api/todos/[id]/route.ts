import { z } from 'zod'
import { prisma } from '../../../db'

const ownerId = 'rtk-query-list'

export async function DELETE(_request: Request, { params }: { params: Promise<{ id: string }> }) {
  const { data: id } = z.uuid().safeParse((await params).id)
  const deleted = id && (await prisma.todo.deleteMany({ where: { ownerId, id } })).count
  if (!deleted) return Response.json({ message: 'That todo is gone.' }, { status: 404 })

  return new Response(null, { status: 204 })
}
