import { Refusal } from '../domain/refusal'
import {
  hasRoomForTodo,
  isTodoId,
  LIST_IS_FULL,
  NO_SUCH_TODO,
  type Todo,
  type TodoEdit,
} from '../domain/todos'
import { prisma, withLock } from './prisma'
import { toChangedColumns, toColumns, todoColumns as select, toTodo } from './todo-rows'

const noSuchTodo = () => new Refusal('missing', NO_SUCH_TODO)

export async function listTodos(ownerId: string) {
  const rows = await prisma.todo.findMany({
    where: { ownerId },
    orderBy: { position: 'asc' },
    select,
  })
  return rows.map(toTodo)
}

export async function countOpenTodos(ownerId: string) {
  return prisma.todo.count({ where: { ownerId, done: false } })
}

/** Null for a todo that is missing, someone else's, or named by something that is not an id. */
export async function getTodo(ownerId: string, id: string) {
  if (!isTodoId(id)) return null
  const row = await prisma.todo.findUnique({ where: { ownerId_id: { ownerId, id } }, select })
  return row && toTodo(row)
}

/** Safe to repeat: a todo that already has this id is returned as it stands. */
export function addTodo(ownerId: string, todo: Todo) {
  // The lock keeps two requests from both finding room for one more.
  return withLock(ownerId, async () => {
    const existing = await getTodo(ownerId, todo.id)
    if (existing) return { todo: existing, isNew: false }

    const count = await prisma.todo.count({ where: { ownerId } })
    if (!hasRoomForTodo(count)) throw new Refusal('limit', LIST_IS_FULL)

    const row = await prisma.todo.create({
      data: { ownerId, id: todo.id, ...toColumns(todo) },
      select,
    })
    return { todo: toTodo(row), isNew: true }
  })
}

export async function editTodo(ownerId: string, id: string, changes: TodoEdit) {
  if (!isTodoId(id)) throw noSuchTodo()
  const where = { ownerId_id: { ownerId, id } }
  try {
    return toTodo(await prisma.todo.update({ where, data: toChangedColumns(changes), select }))
  } catch (error) {
    const isMissing = error instanceof Error && 'code' in error && error.code === 'P2025'
    throw isMissing ? noSuchTodo() : error
  }
}

export async function deleteTodo(ownerId: string, id: string) {
  if (!isTodoId(id)) throw noSuchTodo()
  // For a missing row `delete` throws Prisma's error, while `deleteMany` returns a count of 0.
  const { count } = await prisma.todo.deleteMany({ where: { ownerId, id } })
  if (count === 0) throw noSuchTodo()
}

/** Returns how many todos changed. */
export async function markAllTodos(ownerId: string, done: boolean) {
  const { count } = await prisma.todo.updateMany({
    where: { ownerId, done: !done },
    data: { done },
  })
  return count
}

export async function clearCompletedTodos(ownerId: string) {
  await prisma.todo.deleteMany({ where: { ownerId, done: true } })
}
