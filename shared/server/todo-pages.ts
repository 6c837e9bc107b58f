import type { Filter } from '../domain/todos'
import { prisma } from './prisma'
import { todoColumns, todosMatching, toTodo } from './todo-rows'

type TodoQuery = {
  filter: Filter
  search: string
  limit: number
  page?: number
  /** A `nextCursor` from an earlier page. */
  cursor?: string
}

/** One page of todos, by number or after a cursor. */
export async function pageTodos(
  ownerId: string,
  { filter, search, limit, page = 1, cursor }: TodoQuery,
) {
  const where = todosMatching(ownerId, filter, search)
  const rows = await prisma.todo.findMany({
    where: cursor ? { ...where, position: { gt: BigInt(cursor) } } : where,
    orderBy: { position: 'asc' },
    skip: (page - 1) * limit,
    // One row more than was asked for tells whether another page follows.
    take: limit + 1,
    select: { ...todoColumns, position: true },
  })
  const last = rows.length > limit ? rows[limit - 1] : undefined
  const isWholeList = !cursor && page === 1 && !last
  const total = isWholeList ? rows.length : await prisma.todo.count({ where })

  return {
    todos: rows.slice(0, limit).map(toTodo),
    pagination: {
      total,
      limit,
      page: cursor ? null : page,
      pageCount: Math.ceil(total / limit),
      nextCursor: last ? String(last.position) : null,
    },
  }
}
