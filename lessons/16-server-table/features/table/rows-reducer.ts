import type { Todo } from '@shared/domain/todos'

export type RowsAction = { type: 'markedDone' | 'deleted'; ids: string[] }

export function rowsReducer(rows: Todo[], { type, ids }: RowsAction): Todo[] {
  switch (type) {
    case 'markedDone':
      return rows.map((row) => (ids.includes(row.id) ? { ...row, done: true } : row))
    case 'deleted':
      return rows.filter((row) => !ids.includes(row.id))
  }
}
