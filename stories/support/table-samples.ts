import { nearestPage, PAGE_SIZE, type TablePage, type TableQuery } from '@shared/domain/table'
import type { Todo } from '@shared/domain/todos'
import { thousandTodos } from './samples'

/** "Todo 1" to "Todo 45", on three pages. */
export const tableTodos: Todo[] = thousandTodos.slice(0, 45).map((todo, index) => ({
  ...todo,
  dueDate: index % 3 ? null : `2027-03-${String(28 - index / 3).padStart(2, '0')}`,
}))

function sorted(todos: Todo[], sort: TableQuery['sort']) {
  const sign = sort.startsWith('-') ? -1 : 1
  const inOrder = sign === 1 ? todos : todos.toReversed()
  if (sort.endsWith('added')) return inOrder

  const field = sort.endsWith('title') ? 'title' : 'dueDate'
  return inOrder.toSorted(({ [field]: a }, { [field]: b }) =>
    a && b ? sign * a.localeCompare(b) : Number(!a) - Number(!b),
  )
}

/** What the database would return for this query. */
export function pageOf(todos: Todo[], { q, filter, sort, page: wanted }: TableQuery): TablePage {
  const matches = todos
    .filter(({ done }) => filter === 'all' || done === (filter === 'completed'))
    .filter(({ title }) => title.toLowerCase().includes(q.trim().toLowerCase()))
  const pageCount = Math.max(1, Math.ceil(matches.length / PAGE_SIZE))
  const page = nearestPage(wanted, pageCount)
  const rows = sorted(matches, sort).slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
  return { rows, page, pageCount, total: matches.length, hasTodos: todos.length > 0 }
}
