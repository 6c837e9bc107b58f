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
function defaultMessage(issue: z.core.$ZodRawIssue) {
  const { customError, localeError } = z.config()
  const field = fieldAt(issue.path)
  const message = localeError?.(issue)
  const named = field && typeof message === 'string' ? `${field}: ${message}.` : message
  return customError?.(issue) ?? named
}

function describe(issue: z.core.$ZodIssue): [field: string, message: string][] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => [key, `"${key}" is not a known field.`])
  }
  return [[fieldAt(issue.path), issue.message]]
}

/** Returns the checked input, or throws a refusal that names each field at fault. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input, { error: defaultMessage })
  if (result.success) return result.data

  const problems = result.error.issues.flatMap(describe)
  const fields = problems.filter(([field]) => field)
  const message = problems.map(([, text]) => text).join(' ')
  throw new Refusal('invalid', message, fields.length ? Object.fromEntries(fields) : undefined)
}
