import { z } from 'zod'
import type { CartChange, CounterChange, TodosChange } from '../../domain/changes'
import { OPERATIONS } from '../../domain/counter'
import { done, modifier, newTodo, productId, quantity, todoEdit, todoId } from './fields'

export const counterChange: z.ZodType<CounterChange> = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('operationApplied'),
    operation: z.enum(OPERATIONS),
    modifier: modifier.optional(),
  }),
  z.object({ type: z.literal('modifierChanged'), modifier }),
  z.object({ type: z.literal('counterReset') }),
])

export const cartChange: z.ZodType<CartChange> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('productAdded'), productId }),
  z.object({ type: z.literal('quantityChanged'), productId, quantity }),
  z.object({ type: z.literal('productRemoved'), productId }),
  z.object({ type: z.literal('cartEmptied') }),
])

export const todosChange: z.ZodType<TodosChange> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('todoAdded'), todo: newTodo }),
  z.object({ type: z.literal('todoEdited'), id: todoId, changes: todoEdit }),
  z.object({ type: z.literal('todoDeleted'), id: todoId }),
  z.object({ type: z.literal('allMarked'), done }),
  z.object({ type: z.literal('completedCleared') }),
])
