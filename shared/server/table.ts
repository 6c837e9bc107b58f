import { Refusal } from '../domain/refusal'
import { nearestPage, PAGE_SIZE, type Sort, type TablePage, type TableQuery } from '../domain/table'
import type { TodoEdit } from '../domain/todos'
import type { Prisma } from './generated/client'
import { prisma, withLock } from './prisma'
import { foldCase } from './search-text'
import { todoColumns, todosMatching, toTodo } from './todo-rows'
import { editTodo } from './todos'

export const TITLE_IS_TAKEN = 'Another of your todos has this title.'

// Each order ends in a unique column. With a tie, a row could be on two pages, or on none.
const orders: Record<Sort, Prisma.TodoOrderByWithRelationInput[]> = {
  added: [{ position: 'asc' }],
  '-added': [{ position: 'desc' }],
  title: [{ foldedTitle: 'asc' }, { position: 'asc' }],
  '-title': [{ foldedTitle: 'desc' }, { position: 'desc' }],
  due: [{ dueDate: { sort: 'asc', nulls: 'last' } }, { position: 'asc' }],
  '-due': [{ dueDate: { sort: 'desc', nulls: 'last' } }, { position: 'desc' }],
}

/** The database searches, sorts and pages, so only 20 rows leave it. */
export async function readTablePage(ownerId: string, query: TableQuery): Promise<TablePage> {
  // PostgreSQL rejects NUL, which a URL can hold as %00.
  const where = todosMatching(ownerId, query.filter, query.q.replaceAll('\0', '').trim())
  const total = await prisma.todo.count({ where })
  const pageCount = Math.max(1, Math.ceil(total / PAGE_SIZE))
  const page = nearestPage(query.page, pageCount)

  if (total === 0) {
    const any = await prisma.todo.findFirst({ where: { ownerId }, select: { id: true } })
    return { rows: [], page, pageCount, total, hasTodos: any !== null }
  }
  const rows = await prisma.todo.findMany({
    where,
    orderBy: orders[query.sort],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
    select: todoColumns,
  })
  return { rows: rows.map(toTodo), page, pageCount, total, hasTodos: true }
}

// Each bulk write is one statement, so it is stored whole or not at all. The ids come from the
// browser, and `ownerId` is what keeps them from reaching another visitor's rows.

export async function markTodosDone(ownerId: string, ids: string[]) {
  await prisma.todo.updateMany({ where: { ownerId, id: { in: ids } }, data: { done: true } })
}

export async function deleteTodos(ownerId: string, ids: string[]) {
  await prisma.todo.deleteMany({ where: { ownerId, id: { in: ids } } })
}

/** Edits a todo, unless its new title is that of another, in any letter case. */
export function editWithUniqueTitle(ownerId: string, id: string, changes: TodoEdit) {
  // The lock keeps two requests from both finding the title free.
  return withLock(ownerId, async () => {
    const twin =
      changes.title &&
      (await prisma.todo.findFirst({
        where: { ownerId, id: { not: id }, foldedTitle: foldCase(changes.title) },
        select: { id: true },
      }))
    if (twin) throw new Refusal('invalid', TITLE_IS_TAKEN, { title: TITLE_IS_TAKEN })
    return editTodo(ownerId, id, changes)
  })
}
