import { Refusal } from '../domain/refusal'
import {
  hasRoomForTodo,
  isTodoId,
  LIST_IS_FULL,
  NO_SUCH_TODO,
  type Todo,
  type TodoEdit,
} from '../domain/todos'
import type { Transaction } from './database'
import { readAs, writeAs, type Owner } from './owner'
import { toColumns, todoColumns as select, toTodo } from './todo-rows'

async function findTodo(tx: Transaction, ownerId: Owner, id: string) {
  if (!isTodoId(id)) return null
  const row = await tx.todo.findUnique({ where: { ownerId_id: { ownerId, id } }, select })
  return row && toTodo(row)
}

export function listTodos(ownerId: Owner) {
  return readAs(ownerId, async (prisma) => {
    const where = { ownerId }
    const rows = await prisma.todo.findMany({ where, orderBy: { position: 'asc' }, select })
    return rows.map(toTodo)
  })
}

export function countOpenTodos(ownerId: Owner) {
  return readAs(ownerId, (prisma) => prisma.todo.count({ where: { ownerId, done: false } }))
}

/** Null for a todo that is missing, someone else's, or named by something that is not an id. */
export function getTodo(owner: Owner, id: string) {
  return readAs(owner, (prisma) => findTodo(prisma, owner, id))
}

/** Safe to repeat: a todo that already has this id is returned as it stands. */
export function addTodo(ownerId: Owner, todo: Todo) {
  return writeAs(ownerId, async (tx) => {
    const existing = await findTodo(tx, ownerId, todo.id)
    if (existing) return { todo: existing, isNew: false }

    const count = await tx.todo.count({ where: { ownerId } })
    if (!hasRoomForTodo(count)) throw new Refusal('limit', LIST_IS_FULL)

    const row = await tx.todo.create({ data: { ownerId, id: todo.id, ...toColumns(todo) }, select })
    return { todo: toTodo(row), isNew: true }
  })
}

export function editTodo(ownerId: Owner, id: string, changes: TodoEdit) {
  return writeAs(ownerId, async (tx) => {
    const todo = await findTodo(tx, ownerId, id)
    if (!todo) throw new Refusal('missing', NO_SUCH_TODO)

    const { title = todo.title, done = todo.done, dueDate = todo.dueDate } = changes
    const data = toColumns({ title, done, dueDate })
    return toTodo(await tx.todo.update({ where: { ownerId_id: { ownerId, id } }, data, select }))
  })
}

export function deleteTodo(ownerId: Owner, id: string) {
  return writeAs(ownerId, async (tx) => {
    // For a missing row `delete` throws Prisma's error, while `deleteMany` returns a count of 0.
    const count = isTodoId(id) && (await tx.todo.deleteMany({ where: { ownerId, id } })).count
    if (!count) throw new Refusal('missing', NO_SUCH_TODO)
  })
}

/** Returns how many todos changed. */
export function markAllTodos(ownerId: Owner, done: boolean) {
  return writeAs(ownerId, async (tx) => {
    return (await tx.todo.updateMany({ where: { ownerId, done: !done }, data: { done } })).count
  })
}

export function clearCompletedTodos(ownerId: Owner) {
  return writeAs(ownerId, async (tx) => {
    await tx.todo.deleteMany({ where: { ownerId, done: true } })
  })
}
