import { z } from 'zod'
import { quantityProblem } from '../../domain/cart'
import { MAX_PRODUCT_ID } from '../../domain/catalogue'
import { modifierProblem } from '../../domain/counter'
import { dueDateProblem } from '../../domain/due-date'
import { parseNumber } from '../../domain/numbers'
import { cleanTitle, isTodoId, titleProblem } from '../../domain/todos'
import { rule } from './parse'

/** One of a few words, in any letter case. */
export function word<const Words extends readonly string[]>(words: Words) {
  return z.string().trim().toLowerCase().pipe(z.enum(words))
}

/** A number that arrives as text, as in a URL. */
export function numberInText(schema: z.ZodType<number, number>) {
  return z.string().transform(parseNumber).pipe(schema)
}

export const modifier = z.custom<number>().check(rule(modifierProblem))
export const quantity = z.custom<number>().check(rule(quantityProblem))
export const productId = z.int().min(1).max(MAX_PRODUCT_ID)

export const todoId = z.string().trim().toLowerCase().refine(isTodoId, 'The id must be a UUID.')
export const title = z.string().overwrite(cleanTitle).check(rule(titleProblem))
export const done = z.boolean()
export const dueDate = z.string().trim().nullable().check(rule(dueDateProblem))

/** A todo without its id. What is left out takes its default. */
export const todoFields = z.strictObject({
  title,
  done: done.default(false),
  dueDate: dueDate.default(null),
})

export const newTodo = todoFields.extend({ id: todoId.default(() => crypto.randomUUID()) })
export const todoEdit = z.strictObject({ title, done, dueDate }).partial()
