import type { Operation } from './counter'
import type { Todo, TodoEdit } from './todos'

// What a person can do, as plain data.

export type CounterChange =
  | { type: 'operationApplied'; operation: Operation }
  | { type: 'modifierChanged'; modifier: number }
  | { type: 'counterReset' }

export type CartChange =
  | { type: 'productAdded'; productId: number }
  | { type: 'quantityChanged'; productId: number; quantity: number }
  | { type: 'productRemoved'; productId: number }
  | { type: 'cartEmptied' }

export type TodosChange =
  | { type: 'todoAdded'; todo: Todo }
  | { type: 'todoEdited'; id: string; changes: TodoEdit }
  | { type: 'todoDeleted'; id: string }
  | { type: 'allMarked'; done: boolean }
  | { type: 'completedCleared' }

export type Change = CounterChange | CartChange | TodosChange
