/** The cause of each field that is at fault, by the field's name. */
export type FieldProblems = Record<string, string>

export type RefusalKind =
  'invalid' | 'forbidden' | 'missing' | 'limit' | 'too-large' | 'unavailable'

/** An expected failure. Its message is written for the visitor, and is safe to show. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly fields?: FieldProblems,
  ) {
    super(message)
    this.name = 'Refusal'
  }
}

/** Throws when a rule found a problem. */
export function refuseIf(kind: RefusalKind, problem: string | null) {
  if (problem) throw new Refusal(kind, problem)
}
