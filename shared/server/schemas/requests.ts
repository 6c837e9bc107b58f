import { z } from 'zod'
import { OPERATIONS } from '../../domain/counter'
import { countCharacters } from '../../domain/text'
import { FILTERS, MAX_TITLE_LENGTH, MAX_TODOS } from '../../domain/todos'
import { done, modifier, numberInText, productId, quantity, todoId, word } from './fields'

export { newTodo, todoEdit, todoFields } from './fields'

export const operationBody = z.strictObject({ operation: word([...OPERATIONS, 'reset']) })
export const modifierBody = z.strictObject({ modifier })
export const productBody = z.strictObject({ productId })
export const quantityBody = z.strictObject({ quantity })
export const markAllBody = z.strictObject({ done })

export const productParams = z.object({ productId: numberInText(productId) })
export const todoParams = z.object({ id: todoId })

/** Any other filter is refused: ignoring it would delete more than was meant. */
export const clearCompletedQuery = z.strictObject({ filter: word(['completed']).optional() })
export const noQuery = z.strictObject({})

export const todosQuery = z
  .strictObject({
    filter: word(FILTERS).default('all'),
    search: z
      .string()
      .trim()
      .refine((text) => countCharacters(text) <= MAX_TITLE_LENGTH, 'The search is too long.')
      .refine((text) => !text.includes('\0'), 'The search holds a character that is not text.')
      .default(''),
    limit: numberInText(z.int().min(1).max(MAX_TODOS)).default(50),
    page: numberInText(z.int().min(1).max(1_000_000)).optional(),
    cursor: z
      .string()
      .refine((text) => /^\d{1,18}$/.test(text), 'The cursor must be a nextCursor of this API.')
      .optional(),
  })
  .refine((query) => !(query.page && query.cursor), 'Send either page or cursor, not both.')
