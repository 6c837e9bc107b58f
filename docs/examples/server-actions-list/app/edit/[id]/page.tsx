import { notFound } from 'next/navigation'
import { z } from 'zod'
import { prisma } from '../../db'
import { currentOwner } from '../../owner'
import { TodoForm } from '../../todo-form'

export const instant = false

export default async function EditPage({ params }: { params: Promise<{ id: string }> }) {
  const { data: id } = z.uuid().safeParse((await params).id)
  const ownerId = await currentOwner()
  const todo = id && (await prisma.todo.findFirst({ where: { ownerId, id } }))
  if (!todo) notFound()

  return <TodoForm key={todo.title} todo={{ id: todo.id, title: todo.title }} />
}
