import type { Change } from './changes'
import { formatDueDate } from './due-date'
import type { TodoEdit } from './todos'

function describeEdit({ title, dueDate, done }: TodoEdit) {
  const parts = [
    title !== undefined && `the title “${title}”`,
    dueDate !== undefined &&
      (dueDate ? `the due date ${formatDueDate(dueDate)}` : 'removing a due date'),
    done !== undefined && (done ? 'finishing a todo' : 'reopening a todo'),
  ]
  return parts.filter(Boolean).join(' and ') || 'an edit of a todo'
}

/** Names a change in the middle of a sentence, with everything that was typed for it. */
export function describeChange(change: Change): string {
  switch (change.type) {
    case 'operationApplied':
      return `the counter’s ${change.operation}`
    case 'modifierChanged':
      return `the modifier ${change.modifier}`
    case 'counterReset':
      return 'the counter’s reset'
    case 'productAdded':
      return 'adding a product'
    case 'quantityChanged':
      return `the quantity ${change.quantity}`
    case 'productRemoved':
      return 'removing a product'
    case 'cartEmptied':
      return 'emptying the cart'
    case 'todoAdded':
      return `the new todo “${change.todo.title}”`
    case 'todoEdited':
      return describeEdit(change.changes)
    case 'todoDeleted':
      return 'deleting a todo'
    case 'allMarked':
      return change.done ? 'finishing every todo' : 'reopening every todo'
    case 'completedCleared':
      return 'clearing the completed todos'
  }
}
