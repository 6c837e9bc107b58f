import type { Statement } from '../../../contract/probes/sql-log'
import type { Transaction } from '../protocol'
import { clip } from '../values/preview'
import { MASK, maskGuestHash } from '../values/secrets'

type Logged = Transaction & { values: Set<string | null>; tables: string[] }

const MAX_TRANSACTIONS = 500
const MAX_STATEMENTS = 50
const MAX_VALUES = 50
const VALUE_LENGTH = 300

const BEGIN = /^\s*(BEGIN|START TRANSACTION)\b/i
const END = /^\s*(COMMIT|END|ROLLBACK(?!\s+TO))\b/i
const WRITE = /^\s*(INSERT|UPDATE|DELETE)\b/i
const TABLE = /\b(?:FROM|INTO|UPDATE|JOIN)\s+(?:"[^"]+"\.)?"([^"]+)"/gi
/** Prisma does not say which value is for which column, so such a statement has all of them masked. */
const HAS_SECRETS = /password|secret|token|"Verification"/i
/** The only table that belongs to nobody. */
const SHARED_TABLE = 'Product'
/** A write's key and version are recorded in its transaction, and are not what it is for. */
const RECORDS = ['IdempotencyKey', 'Version']

const tablesOf = ({ text }: Statement) => [...text.matchAll(TABLE)].map(([, name = '']) => name)

/** Prisma writes each column as "schema"."table"."column". */
const shorten = (sql: string) => sql.replace(/"[^"]+"\.(?=")/g, '')

function show({ text, values }: Statement): string {
  const shown = values.map((value, index) => {
    const safe = HAS_SECRETS.test(text) ? MASK : value && maskGuestHash(value)
    return `$${index + 1} = ${safe ?? 'NULL'}`
  })
  return `${shorten(text)};${shown.length > 0 ? `\n  -- ${shown.join(', ')}` : ''}`
}

/** The statement that a transaction is for: its last write, or else its last read. */
function labelOf(statements: Statement[]): string {
  const writes = statements.filter(({ text }) => WRITE.test(text))
  const main =
    writes.findLast((write) => !tablesOf(write).some((name) => RECORDS.includes(name))) ??
    writes[0] ??
    statements.findLast((statement) => tablesOf(statement).length > 0)
  const sql = shorten(main?.text.trim() ?? '').replace(
    /^SELECT (?!COUNT).*? FROM/s,
    'SELECT … FROM',
  )
  const isUndone = /^\s*ROLLBACK/i.test(statements.at(-1)?.text ?? '')
  return clip(isUndone ? `ROLLBACK after ${sql}` : sql, 120)
}

/** The app's latest transactions, of all its visitors. */
export function createTransactionLog() {
  const log: Logged[] = []
  let lastId = 0

  function add(statements: Statement[]) {
    const tables = statements.flatMap(tablesOf)
    if (tables.length === 0) return
    const writes = statements.some(({ text }) => WRITE.test(text))
    log.push({
      id: ++lastId,
      at: Date.now(),
      label: labelOf(statements),
      sql: clip(statements.map(show).join('\n'), 4000),
      writes,
      shared: !writes && tables.every((table) => table === SHARED_TABLE),
      values: new Set(statements.flatMap(({ values }) => values)),
      tables,
    })
    if (log.length > MAX_TRANSACTIONS) log.shift()
  }

  const ownedBy = (keys: string[]) =>
    log.filter(({ values }) => keys.some((key) => values.has(key)))

  return {
    /** Returns a listener for the statements of one connection. */
    connection() {
      let open: Statement[] | undefined
      return ({ text, values }: Statement) => {
        const kept = values.slice(0, MAX_VALUES).map((value) => value && clip(value, VALUE_LENGTH))
        if (BEGIN.test(text)) open = []
        const statements = open ?? []
        statements.splice(MAX_STATEMENTS - 1, 1, { text, values: kept })
        if (END.test(text)) open = undefined
        if (!open) add(statements)
      }
    },

    /** A transaction is a visitor's if one of its values is their owner id, user id or token. */
    seenBy(keys: string[], since: number): Transaction[] {
      return [...new Set([...ownedBy(keys), ...log.filter(({ shared }) => shared)])]
        .filter(({ at }) => at >= since)
        .sort((a, b) => a.id - b.id)
        .map(({ id, at, label, sql, writes, shared }) => ({ id, at, label, sql, writes, shared }))
    },

    tablesUsedBy: (keys: string[]) => new Set(ownedBy(keys).flatMap(({ tables }) => tables)),
  }
}
