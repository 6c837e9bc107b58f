// A DATABASE_URL is easily left over from another project, whose tables must not gain ours.
// A comment on `_prisma_migrations` names the projects that a schema belongs to.
import { type Client, escapeLiteral } from 'pg'
import { matchesChecksum, type Migration } from './migration-files'
import { historyIn } from './migrations'

export type Contents = {
  schema: string
  tables: string[]
  history: { name: string; checksum: string }[]
  owners: string[]
}

const HISTORY = '_prisma_migrations'

const commentSql = (schema: string, owners: string[]) =>
  `COMMENT ON TABLE ${historyIn(schema)} IS ${escapeLiteral(owners.join(', '))}`

const someOf = (names: string[]) =>
  names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '')

/** Only reads. Tables and views that an extension made, as PostGIS does, are nobody's. */
export async function readContents(client: Client, schema: string): Promise<Contents> {
  const { rows } = await client.query<{ name: string; comment: string | null }>(
    `SELECT relname AS name, obj_description(pg_class.oid, 'pg_class') AS comment
     FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = $1 AND relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT EXISTS (
       SELECT FROM pg_depend
       WHERE classid = 'pg_class'::regclass AND objid = pg_class.oid AND deptype = 'e')
     ORDER BY relname`,
    [schema],
  )
  const tables = rows.map(({ name }) => name).filter((name) => name !== HISTORY)
  const historyTable = rows.find(({ name }) => name === HISTORY)
  if (!historyTable) return { schema, tables, history: [], owners: [] }

  const history = await client.query<Contents['history'][number]>(
    `SELECT migration_name AS name, checksum FROM ${historyIn(schema)} ORDER BY 1`,
  )
  return { schema, tables, history: history.rows, owners: historyTable.comment?.split(', ') ?? [] }
}

/** Throws unless the schema is empty, or has one of our migrations and no other owner. */
export function assertOwnSchema(contents: Contents, project: string, migrations: Migration[]) {
  const { schema, tables, history, owners } = contents
  const refusal = (reason: string) =>
    new Error(`its schema "${schema}" ${reason}. Nothing was changed`)

  // Two projects can both have a migration named `0_init`.
  const isOurs = ({ name, checksum }: Contents['history'][number]) =>
    migrations.some(
      (own) => own.name === name && (owners.includes(project) || matchesChecksum(own, checksum)),
    )
  if (history.length === 0 && tables.length > 0) {
    throw refusal(`has tables that this project's migrations did not make (${someOf(tables)})`)
  }
  if (history.length > 0 && !history.some(isOurs)) {
    throw refusal(`has another project's migrations (${someOf(history.map(({ name }) => name))})`)
  }
  if (owners.length > 0 && !owners.includes(project)) {
    const share = commentSql(schema, [...owners, project])
    throw refusal(`belongs to ${owners.join(', ')} (to share it, run this SQL: ${share})`)
  }
}

/** Whether the schema has a history that this role may comment on, and no owner yet. */
export async function isUnclaimed(client: Client, schema: string): Promise<boolean> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = $1 AND relname = $2 AND pg_has_role(relowner, 'USAGE')
       AND obj_description(pg_class.oid, 'pg_class') IS NULL`,
    [schema, HISTORY],
  )
  return rowCount === 1
}

export async function claimSchema(client: Client, schema: string, project: string) {
  if (await isUnclaimed(client, schema)) await client.query(commentSql(schema, [project]))
}
