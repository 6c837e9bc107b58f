// Takes the models that an app does not use out of the schema and its migrations.
import type { Sources } from './sources'

const MODEL = /^model (\w+) \{\n([^]*?)^\}/gm
const BETTER_AUTH_MODELS = ['User', 'Session', 'Account', 'Verification']
const QUERY = 'find|create|update|upsert|delete|count|aggregate|groupBy'

export const listModels = (schema: string) =>
  [...schema.matchAll(MODEL)].map(([, name = '']) => name)

export function unusedModels(schema: string, { files, packages }: Sources): string[] {
  const code = [...files].flatMap(([file, text]) => (/\.tsx?$/.test(file) ? text : [])).join('\n')
  const inPrisma = (name: string) => String.raw`\.${name}\s*\.(${QUERY})\w*\(`
  const inSql = (name: string) => String.raw`table\('${name}'\)|\b(FROM|INTO|UPDATE|JOIN) "${name}"`
  const isQueried = (name: string) => new RegExp(`${inPrisma(name)}|${inSql(name)}`, 'i').test(code)

  const models = listModels(schema)
  const used = new Set(models.filter(isQueried))
  if (packages.has('better-auth')) for (const name of BETTER_AUTH_MODELS) used.add(name)
  // The loop also visits the related models that are added on the way.
  for (const name of used) {
    const fields = [...schema.matchAll(MODEL)].find((model) => model[1] === name)?.[2] ?? ''
    for (const [, type = ''] of fields.matchAll(/^ +\w+ +(\w+)/gm)) used.add(type)
  }
  return models.filter((name) => !used.has(name))
}

/** A comment that stands alone is about the models after it, and goes if none of them stays. */
export function schemaWithout(unused: string[], schema: string): string {
  const isKept = (block: string) => !listModels(block).some((name) => unused.includes(name))
  const sections = schema.trim().split(/(?<=^\})\n\n(?=(?:\/\/.*\n)+\n)/m)
  const kept = sections
    .map((section) => section.split(/(?<=^\})\n\n|(?<=^\/\/.*)\n\n/m).filter(isKept))
    .filter((blocks) => blocks.some((block) => block.endsWith('}')))
  return `${kept.flat().join('\n\n')}\n`
}

/** The text is unchanged if it names no such table, because a database records its checksum. */
export function migrationWithout(unused: string[], sql: string): string {
  const statements = sql.split(/(?<=;)\n\n(?=\S)/)
  const kept = statements.filter((one) => !unused.some((name) => one.includes(`"${name}"`)))
  if (kept.length === statements.length) return sql
  return kept.length > 0 ? `${kept.join('\n\n').trimEnd()}\n` : ''
}
