import { z } from 'zod'
import { prisma } from '../../db'
import { currentOwner } from '../../owner'

const newTodo = z.object({ id: z.uuid(), title: z.string().trim().min(2, 'Write a longer title.') })

export async function GET() {
  const todos = await prisma.todo.findMany({
    where: { ownerId: await currentOwner() },
    select: { id: true, title: true, done: true },
    orderBy: { position: 'asc' },
  })
  return Response.json(todos)
}

export async function POST(request: Request) {
  const { data, error } = newTodo.safeParse(await request.json().catch(() => null))
  if (error) return Response.json({ message: error.issues[0]?.message }, { status: 400 })

  const ownerId = await currentOwner()
  const row = { ...data, ownerId, foldedTitle: data.title.toLowerCase() }
  await prisma.todo.createMany({ data: row, skipDuplicates: true })
  return Response.json(data, { status: 201 })
}
