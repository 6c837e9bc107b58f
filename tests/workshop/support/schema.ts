// schema.prisma and a real database, each as a sorted list of facts. Prisma's parser is WebAssembly,
// so this needs no schema engine.
import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from '../../../workshop/system/paths'
import { sql } from './postgres'

const TYPES = {
  BigInt: 'bigint',
  Boolean: 'boolean',
  Bytes: 'bytea',
  DateTime: 'timestamp(3) without time zone',
  Float: 'double precision',
  Int: 'integer',
  Json: 'jsonb',
  String: 'text',
}
const ACTIONS = { Cascade: 'CASCADE', Restrict: 'RESTRICT', SetNull: 'SET NULL' }
const OURS = `relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'`

function parseSchema() {
  const schema = fs.readFileSync(path.join(ROOT, 'prisma', 'schema.prisma'), 'utf8')
  const parser = require('@prisma/prisma-schema-wasm')
  return JSON.parse(parser.get_dmmf(JSON.stringify({ prismaSchema: [['schema.prisma', schema]] })))
    .datamodel
}

function columnType({ type, nativeType }) {
  if (!nativeType) return TYPES[type] ?? type
  const [name, sizes] = nativeType
  const size = sizes.length > 0 ? `(${sizes})` : ''
  if (name === 'Timestamptz') return `timestamp${size} with time zone`
  return (name === 'VarChar' ? 'character varying' : name.toLowerCase()) + size
}

function columnDefault(value) {
  if (typeof value !== 'object') return value
  // Prisma's client makes the others, such as uuid(), so the database has none.
  return { autoincrement: 'nextval', now: 'CURRENT_TIMESTAMP' }[value.name]
}

export function describeSchema() {
  const { models, indexes } = parseSchema()
  const model = (name) => models.find((each) => each.name === name)
  const table = (name) => model(name).dbName ?? name
  const columns = (name, fields) =>
    fields
      .map((field) => model(name).fields.find((each) => each.name === field).dbName ?? field)
      .join(', ')

  const fieldFacts = models.flatMap(({ name, fields }) =>
    fields.flatMap((field) => {
      if (field.kind !== 'object') {
        const rest = `${field.isRequired ? 'required' : 'optional'} ${columnDefault(field.default) ?? ''}`
        return `${table(name)}.${field.dbName ?? field.name} ${columnType(field)} ${rest}`
      }
      if (!field.relationFromFields?.length) return []
      const onDelete =
        ACTIONS[field.relationOnDelete ?? (field.isRequired ? 'Restrict' : 'SetNull')]
      const target = `${table(field.type)}(${columns(field.type, field.relationToFields)})`
      return `${table(name)} FOREIGN KEY (${columns(name, field.relationFromFields)}) REFERENCES ${target} ON UPDATE CASCADE ON DELETE ${onDelete}`
    }),
  )
  const indexFacts = indexes.map(
    (index) =>
      `${table(index.model)} ${index.type} (${columns(
        index.model,
        index.fields.map(({ name }) => name),
      )})`,
  )
  return [...fieldFacts, ...indexFacts].sort()
}

export async function describeDatabase(url) {
  const rows = await sql(
    url,
    `SELECT concat(relname, '.', attname, ' ', format_type(atttypid, atttypmod), ' ',
              CASE WHEN attnotnull THEN 'required ' ELSE 'optional ' END,
              regexp_replace(pg_get_expr(adbin, adrelid), '[(].*|::.*|''', '', 'g')) AS fact
       FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped
       LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum WHERE ${OURS}
     UNION ALL
     SELECT concat(relname, CASE WHEN indisprimary THEN ' id ' WHEN indisunique THEN ' unique ' ELSE ' normal ' END,
              substring(pg_get_indexdef(indexrelid) FROM '[(].*'))
       FROM pg_class JOIN pg_index ON indrelid = pg_class.oid WHERE ${OURS}
     UNION ALL
     SELECT concat(relname, ' ', pg_get_constraintdef(pg_constraint.oid))
       FROM pg_class JOIN pg_constraint ON conrelid = pg_class.oid AND contype = 'f' WHERE ${OURS}`,
  )
  return rows.map(({ fact }) => fact.replaceAll('"', '')).sort()
}

function sample(type) {
  if (type === 'uuid') return 'gen_random_uuid()'
  if (type === 'date' || type.startsWith('timestamp')) return 'now()'
  // The same value everywhere, so that each foreign key finds its row.
  return `'1'`
}

/** Puts a row in each empty table, and gives all rows by table. */
export async function fillEveryTable(url) {
  const tables = await sql(
    url,
    `SELECT relname AS name, array_agg(format_type(atttypid, atttypmod) ORDER BY attnum) AS types
       FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped
      WHERE ${OURS} GROUP BY pg_class.oid, relname
      ORDER BY EXISTS (SELECT FROM pg_constraint WHERE conrelid = pg_class.oid AND contype = 'f')`,
  )
  const rows = {}
  for (const { name, types } of tables) {
    await sql(
      url,
      `INSERT INTO "${name}" SELECT ${types.map(sample)} WHERE NOT EXISTS (SELECT FROM "${name}")`,
    )
    rows[name] = await sql(url, `SELECT * FROM "${name}"`)
  }
  return rows
}
