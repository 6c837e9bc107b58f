'use server'

import { refresh } from 'next/cache'
import { z } from 'zod'
import { prisma } from './db'

const ownerId = 'server-actions-list'
const titleSchema = z.string().trim().min(2, 'Write a longer title.')

// For `useActionState`: it takes the last result and the form, and returns the next result.
export async function addTodo(_previous: unknown, form: FormData) {
  const typed = String(form.get('title') ?? '')
  const { data: title, error } = titleSchema.safeParse(typed)
  if (error) return { message: error.issues[0]?.message, typed }

  const id = crypto.randomUUID()
  await prisma.todo.create({ data: { ownerId, id, title, foldedTitle: title.toLowerCase() } })
  refresh()
  return null
}

// For a plain form: it takes the form alone.
export async function deleteTodo(form: FormData) {
  await prisma.todo.deleteMany({ where: { ownerId, id: z.uuid().parse(form.get('id')) } })
  refresh()
}

// For an event handler: it takes any arguments that can be sent, and checks them.
export async function markTodo(id: string, done: boolean) {
  await prisma.todo.updateMany({
    where: { ownerId, id: z.uuid().parse(id) },
    data: { done: z.boolean().parse(done) },
  })
  refresh()
}
