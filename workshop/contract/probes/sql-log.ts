import { onRequests, startRelay } from './relay'

export type Statement = { text: string; values: (string | null)[] }

/** Reads what one client sends in PostgreSQL's protocol, and reports each statement that it runs. */
export function readStatements(onStatement: (statement: Statement) => void) {
  const prepared = new Map<string, string>()
  let bound: Statement = { text: '', values: [] }
  let waiting = Buffer.alloc(0)
  // Every message starts with a letter for its type, except the first.
  let typeLength = 0

  function handle(type: string, body: Buffer) {
    const [first = '', second = ''] = body.toString().split('\0')
    if (type === 'Q') onStatement({ text: first, values: [] })
    if (type === 'P') prepared.set(first, second)
    if (type === 'B') bound = { text: prepared.get(second) ?? '', values: readValues(body) }
    if (type === 'E') onStatement(bound)
  }

  return (chunk: Buffer) => {
    waiting = Buffer.concat([waiting, chunk])
    while (waiting.length >= typeLength + 4) {
      const end = typeLength + waiting.readInt32BE(typeLength)
      if (waiting.length < end) return
      handle(waiting.toString('ascii', 0, typeLength), waiting.subarray(typeLength + 4, end))
      waiting = waiting.subarray(end)
      typeLength = 1
    }
  }
}

/** A Bind message holds two names, a list of formats, and then the values. */
function readValues(body: Buffer): Statement['values'] {
  let at = body.indexOf(0, body.indexOf(0) + 1) + 1
  at += 2 + 2 * body.readInt16BE(at)
  const count = body.readInt16BE(at)
  at += 2

  return Array.from({ length: count }, () => {
    const length = body.readInt32BE(at)
    at += 4 + Math.max(length, 0)
    return length < 0 ? null : body.toString('utf8', at - length, at)
  })
}

/** A proxy for the database that logs its SQL. `take` returns the statements since the last call. */
export async function startSqlLog(databaseUrl: string) {
  const statements: Statement[] = []
  const relay = await startRelay(databaseUrl, {
    gateFor: () => onRequests(readStatements((one) => statements.push(one))),
  })
  return { url: relay.url, close: relay.close, take: () => statements.splice(0) }
}
