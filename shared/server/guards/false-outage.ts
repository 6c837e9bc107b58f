// "The database is not answering" would hide a bug or a wrong setting, so it is kept for these.
import { DatabaseError } from 'pg'

/** PostgreSQL stopped the statement: a statement timeout, a cancel request or a lock timeout. */
export function isTimeout(error: unknown) {
  return error instanceof DatabaseError && /^(57014|55P03)$/.test(error.code ?? '')
}

/** The server has closed the connection, or could not be reached to open one. */
export function isDisconnection(error: unknown): boolean {
  if (error instanceof AggregateError) return error.errors.some(isDisconnection)
  if (!(error instanceof Error)) return false

  // A socket's error names its system call. pg's own errors have only their message.
  if (!(error instanceof DatabaseError)) {
    if ('syscall' in error) return error.syscall !== 'open'
    return /^(Connection terminated|timeout ex|Client network socket disconn)/.test(error.message)
  }
  // PgBouncer gives this code to all of its errors. PostgreSQL, which names the routine that
  // failed, gives it to a statement with too few values.
  if (error.code === '08P01') {
    return !error.routine && !/auth|no such|unsupported|SSL|not allowed/i.test(error.message)
  }
  // A connection fault, a shutdown or a start, a session's timeout, or no connection to spare.
  return /^(08|57P0|25P0[34]|53300)/.test(error.code ?? '')
}
