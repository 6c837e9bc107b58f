import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { readTextFile } from '../../system/text-file'

/** `sql` has LF line ends and no byte-order mark. `checksum` is of the file's bytes, as Prisma's. */
export type Migration = { name: string; sql: string; checksum: string }

const sha256 = (content: string | Buffer) => createHash('sha256').update(content).digest('hex')

export function listMigrations(folder = 'prisma/migrations'): Migration[] {
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const file = path.join(folder, name, 'migration.sql')
      if (!existsSync(file)) return []
      return { name, checksum: sha256(readFileSync(file)), sql: readTextFile(file) }
    })
}

/** Git and editors change line ends and the byte-order mark. Neither is an edit. */
export function matchesChecksum({ sql, checksum }: Migration, recorded: string): boolean {
  const forms = [sql, sql.replaceAll('\n', '\r\n')].flatMap((text) => [text, `\uFEFF${text}`])
  return [checksum, ...forms.map(sha256)].includes(recorded)
}

const COMMENT = /--.*|\/\*(?:\/\*[^]*?\*\/|[^])*?\*\//
const QUOTED = /\bE'(?:\\[^]|''|[^'\\])*'|'[^']*'|"[^"]*"|(?<![\w$])(\$(?:[a-z_]\w*)?\$)[^]*?\1/
// The END of a function's body is not the END that is a synonym of COMMIT.
const FUNCTION_BODY = /\bBEGIN\s+ATOMIC\b[^]*?(?:;|(?<=ATOMIC))\s*END\b/gi
const TRANSACTION_END =
  /(?<=^|;)\s*(?:COMMIT|END|(ROLLBACK|ABORT))(?:\s+(?:WORK|TRANSACTION))?(?:\s+AND(?:\s+NO)?\s+CHAIN)?\s*(?:;|$)/gi

/** Splits a script where it ends a transaction. The COMMITs are left out, for the caller to send. */
export function splitTransactions(sql: string): string[] {
  const blank = (text: string) => (/^(--|\/\*)/.test(text) ? ' ' : '_').repeat(text.length)
  const code = sql
    .replace(new RegExp(`${COMMENT.source}|${QUOTED.source}`, 'gi'), blank)
    .replace(FUNCTION_BODY, blank)

  const parts: string[] = []
  let start = 0
  for (const { 0: statement, 1: rollback, index } of code.matchAll(TRANSACTION_END)) {
    const end = index + statement.length
    parts.push(sql.slice(start, rollback ? end : index))
    start = end
  }
  return parts.length === 0 || code.slice(start).trim() ? [...parts, sql.slice(start)] : parts
}
