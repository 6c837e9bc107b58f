import { z } from 'zod'
import { parseNumber } from '../../domain/numbers'

/** One of a few words, in any letter case. */
export function word<const Words extends readonly string[]>(words: Words) {
  return z.string().trim().toLowerCase().pipe(z.enum(words))
}

/** A number that arrives as text, as in a URL. */
export function numberInText(schema: z.ZodType<number, number>) {
  return z.string().transform(parseNumber).pipe(schema)
}
