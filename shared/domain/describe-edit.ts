import { formatDueDate } from './due-date'
import type { TodoEdit } from './todos'

/** Names an edit in the middle of a sentence, with everything that was typed for it. */
export function describeEdit({ title, dueDate, done }: TodoEdit) {
  const parts = [
    title !== undefined && `the title “${title}”`,
    dueDate !== undefined &&
      (dueDate ? `the due date ${formatDueDate(dueDate)}` : 'removing a due date'),
    done !== undefined && (done ? 'finishing a todo' : 'reopening a todo'),
  ]
  return parts.filter(Boolean).join(' and ') || 'an edit of a todo'
}
