import { z } from 'zod'
import { Refusal } from '../../domain/refusal'

/** Turns a domain rule into a zod check, so that browser and server refuse in the same words. */
export function rule<T>(problemWith: (value: T) => string | null) {
  return z.superRefine<T>((value, context) => {
    const message = problemWith(value)
    if (message) context.addIssue({ code: 'custom', message })
  })
}

function fieldAt(path: PropertyKey[] = []) {
  return path.findLast((key) => typeof key === 'string') ?? ''
}

/** zod asks for this only when the schema has no message. Its own do not say which field they mean. */
export function messageWithField(issue: z.core.$ZodRawIssue) {
  const field = fieldAt(issue.path)
  const message = z.config().localeError?.(issue)
  return field && typeof message === 'string' ? `${field}: ${message}.` : message
}

function describe(issue: z.core.$ZodIssue): [field: string, message: string][] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => [key, `"${key}" is not a known field.`])
  }
  return [[fieldAt(issue.path), issue.message]]
}

/** Names each field at fault, with its cause. */
export function refusalFrom(error: z.ZodError) {
  const problems = error.issues.flatMap(describe)
  const fields = problems.filter(([field]) => field)
  const message = problems.map(([, text]) => text).join(' ')
  return new Refusal('invalid', message, fields.length ? Object.fromEntries(fields) : undefined)
}

/** Returns the checked input, or throws a refusal. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input, {
    error: (issue) => z.config().customError?.(issue) ?? messageWithField(issue),
  })
  if (result.success) return result.data
  throw refusalFrom(result.error)
}
