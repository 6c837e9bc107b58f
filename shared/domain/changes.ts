import type { Operation } from './counter'
import type { FieldProblems } from './refusal'
import type { Todo, TodoEdit } from './todos'

// What a person can do, as plain data. A form posts one of these when JavaScript is off.

export type CounterChange =
  | { type: 'operationApplied'; operation: Operation; modifier?: number }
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

/** The server's answer when it did not make a change. */
export type Failure = {
  message: string
  /** The fields at fault, each with its cause. */
  fields?: FieldProblems
  /** What the form held, so that it can be filled again. */
  typed?: Record<string, string>
  /** Whether the cure is to reload the page. The message then offers a button for it. */
  reload?: boolean
}
