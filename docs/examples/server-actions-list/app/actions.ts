'use server'

import { refresh } from 'next/cache'
import { redirect } from 'next/navigation'
import { z } from 'zod'
import { prisma } from './db'
import { currentOwner } from './owner'

const fields = z.object({
  id: z.uuid().optional(),
  title: z.string().trim().min(2, 'Write a longer title.'),
})

// For `useActionState`: it takes the last result and the form, and returns the next result.
export async function saveTodo(_previous: unknown, form: FormData) {
  // What was entered, with a textarea's own line breaks. Leave out React's fields, and any password.
  const typed = [...form].flatMap(([name, value]) =>
    name.startsWith('$') ? [] : [[name, String(value).replaceAll('\r\n', '\n')]],
  )
  const { data: todo, error } = fields.safeParse(Object.fromEntries(form))
  if (error) return { message: error.issues[0]?.message, typed }

  const ownerId = await currentOwner()
  const data = { title: todo.title, foldedTitle: todo.title.toLowerCase() }
  if (todo.id) {
    const { count } = await prisma.todo.updateMany({ where: { ownerId, id: todo.id }, data })
    if (count === 0) return { message: 'This todo has been deleted.', typed }
  } else {
    await prisma.todo.create({ data: { ...data, ownerId, id: crypto.randomUUID() } })
  }

  refresh()
  if (todo.id) redirect('/')
  return null
}

// For a plain form: it takes the form alone.
export async function deleteTodo(form: FormData) {
  const id = z.uuid().parse(form.get('id'))
  await prisma.todo.deleteMany({ where: { ownerId: await currentOwner(), id } })
  refresh()
}

// For an event handler: it takes any arguments that can be sent, and checks them.
export async function markTodo(id: string, done: boolean) {
  await prisma.todo.updateMany({
    where: { ownerId: await currentOwner(), id: z.uuid().parse(id) },
    data: { done: z.boolean().parse(done) },
  })
  refresh()
}
