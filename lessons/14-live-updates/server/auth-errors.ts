import type { APIError } from 'better-auth/api'
import { Refusal } from '@shared/domain/refusal'

const WRONG = 'The email address or the password is wrong.'

// By code, not by status: a taken address and a failed INSERT are both 422.
const REFUSALS: Record<string, ConstructorParameters<typeof Refusal>> = {
  INVALID_EMAIL_OR_PASSWORD: ['invalid', WRONG],
  PASSWORD_TOO_LONG: ['invalid', WRONG],
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: [
    'invalid',
    'That address already has an account. Sign in instead.',
  ],
  EMAIL_NOT_VERIFIED: ['forbidden', 'Confirm your address first, with the link in our email.'],
  UNAUTHORIZED: ['forbidden', 'Nothing was saved: you are not signed in.'],
  FAILED_TO_CREATE_USER: ['unavailable', 'The account could not be stored. Try again in a moment.'],
  INTERNAL_SERVER_ERROR: ['unavailable', 'The server could not do that. Try again in a moment.'],
}

/** A refusal in the visitor's words, or else the underlying error, such as a lost connection. */
export function explainAuthError(error: APIError) {
  const refusal = REFUSALS[error.body?.code ?? '']
  return refusal ? new Refusal(...refusal) : (error.cause ?? error)
}
