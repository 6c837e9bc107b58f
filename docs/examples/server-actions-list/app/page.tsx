import { connection } from 'next/server'
import { prisma } from './db'
import { TodoForm } from './todo-form'
import { TodoList } from './todo-list'

export const instant = false

export default async function Page() {
  await connection()
  const todos = await prisma.todo.findMany({
    where: { ownerId: 'server-actions-list' },
    select: { id: true, title: true, done: true },
    orderBy: { position: 'asc' },
  })

  return (
    <main>
      <TodoForm />
      <TodoList todos={todos} />
    </main>
  )
}
