import { z } from 'zod'
import { Refusal } from '../../domain/refusal'

/** Turns a domain rule into a zod check, so that browser and server refuse in the same words. */
export function rule<T>(problemWith: (value: T) => string | null) {
  return z.superRefine<T>((value, context) => {
    const message = problemWith(value)
    if (message) context.addIssue({ code: 'custom', message })
  })
}

function describe(issue: z.core.$ZodIssue): [field: string, message: string][] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => [key, `"${key}" is not a known field.`])
  }
  const field = String(issue.path.at(-1) ?? '')
  const namesItsField = issue.code === 'custom' || !field
  return [[field, namesItsField ? issue.message : `${field}: ${issue.message}.`]]
}

/** Returns the checked input, or throws a refusal that names each field at fault. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input)
  if (result.success) return result.data

  const problems = result.error.issues.flatMap(describe)
  const fields = problems.filter(([field]) => field)
  const message = problems.map(([, text]) => text).join(' ')
  throw new Refusal('invalid', message, fields.length ? Object.fromEntries(fields) : undefined)
}
