import { prisma } from './db'
import { currentOwner } from './owner'
import { TodoForm } from './todo-form'
import { TodoList } from './todo-list'

export const instant = false

export default async function Page() {
  const todos = await prisma.todo.findMany({
    where: { ownerId: await currentOwner() },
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
