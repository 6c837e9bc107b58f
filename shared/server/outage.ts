type Cause = { kind?: string; originalCode?: string }
type Reported = Error & { code?: string; cause?: Cause; meta?: { driverAdapterError?: Reported } }

// Each lists the adapter's kinds, Node's codes, PostgreSQL's codes, and pg's errors that have none.
const NOT_CONNECTED =
  /^(DatabaseNotReachable|ECONNREFUSED|EAI_AGAIN|53300|57P03|timeout ex|.* due to connection timeout)/
const INTERRUPTED =
  /^(ConnectionClosed|SocketTimeout|EPIPE|ECONNRESET|ETIMEDOUT|E\w+UNREACH|08|25P0[34]|55P03|57014|57P0|Connection terminated|Query read timeout|Client has encountered)/
// PgBouncer gives all of its errors the code 08P01, and PostgreSQL gives it to missing values.
const BUG_OR_WRONG_SETTING = /auth|no such|unsupported|SSL|not allowed|bind message/i

/** Tells a lost connection or a timeout from a bug, which "not answering" would only hide. */
export function outageOf(error: unknown) {
  if (!(error instanceof Object)) return
  const { code, message, cause, meta } = error as Reported
  const { originalCode, kind } = meta?.driverAdapterError?.cause ?? cause ?? {}
  const name = originalCode ?? kind ?? code ?? message

  if (name === '08P01' && BUG_OR_WRONG_SETTING.test(message)) return
  if (NOT_CONNECTED.test(name)) return 'not connected'
  if (INTERRUPTED.test(name)) return 'interrupted'
}
