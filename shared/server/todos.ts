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
import { readAs, withLock, writeAs, type Owner } from './owner'
import { toChangedColumns, toColumns, todoColumns as select, toTodo } from './todo-rows'

const noSuchTodo = () => new Refusal('missing', NO_SUCH_TODO)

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
export function addTodo(ownerId: Owner, todo: Todo, tx?: Transaction) {
  async function add(tx: Transaction) {
    const existing = await findTodo(tx, ownerId, todo.id)
    if (existing) return { todo: existing, isNew: false }

    const count = await tx.todo.count({ where: { ownerId } })
    if (!hasRoomForTodo(count)) throw new Refusal('limit', LIST_IS_FULL)

    const row = await tx.todo.create({ data: { ownerId, id: todo.id, ...toColumns(todo) }, select })
    return { todo: toTodo(row), isNew: true }
  }
  return withLock(ownerId, add, tx)
}

export function editTodo(ownerId: Owner, id: string, changes: TodoEdit, tx?: Transaction) {
  async function edit(db: Transaction) {
    if (!isTodoId(id)) throw noSuchTodo()
    const where = { ownerId_id: { ownerId, id } }
    try {
      return toTodo(await db.todo.update({ where, data: toChangedColumns(changes), select }))
    } catch (error) {
      const isMissing = error instanceof Error && 'code' in error && error.code === 'P2025'
      throw isMissing ? noSuchTodo() : error
    }
  }
  return writeAs(ownerId, edit, tx)
}

export function deleteTodo(ownerId: Owner, id: string, tx?: Transaction) {
  async function remove(db: Transaction) {
    // For a missing row `delete` throws Prisma's error, while `deleteMany` returns a count of 0.
    const count = isTodoId(id) && (await db.todo.deleteMany({ where: { ownerId, id } })).count
    if (!count) throw noSuchTodo()
  }
  return writeAs(ownerId, remove, tx)
}

/** Returns how many todos changed. */
export async function markAllTodos(ownerId: Owner, done: boolean, tx?: Transaction) {
  const where = { ownerId, done: !done }
  return (await writeAs(ownerId, (db) => db.todo.updateMany({ where, data: { done } }), tx)).count
}

export async function clearCompletedTodos(ownerId: Owner, tx?: Transaction) {
  await writeAs(ownerId, (db) => db.todo.deleteMany({ where: { ownerId, done: true } }), tx)
}
