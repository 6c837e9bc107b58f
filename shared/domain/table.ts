import type { Filter, Todo } from './todos'

export const PAGE_SIZE = 20
export const SORTS = ['added', '-added', 'title', '-title', 'due', '-due'] as const
export const STATUSES = ['open', 'done'] as const
export const NOTHING_SELECTED = 'Select at least one row first.'

export type Sort = (typeof SORTS)[number]

/** What decides which rows the table shows. */
export type TableQuery = { q: string; filter: Filter; sort: Sort; page: number }

export type TablePage = {
  rows: Todo[]
  /** The page that these rows are on. If the one that was asked for does not exist, the nearest. */
  page: number
  pageCount: number
  /** How many todos match, on all pages. */
  total: number
  /** Whether the visitor has any todo at all, matching or not. */
  hasTodos: boolean
}

export function nearestPage(page: number, pageCount: number) {
  return Math.max(1, Math.min(page, pageCount))
}
