import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { escapeLiteral } from 'pg'
import type { Product } from '../../shared/domain/catalogue'
import { listCode } from '../catalogue/app-files'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { rewordComments } from './comments'
import type { ProjectFiles, Sources } from './sources'

const PRISMA = path.join(ROOT, 'prisma')
const TEMPLATE = path.join(__dirname, 'template')

/** The catalogue as a last migration, so that it is added once and needs no script. */
function productsMigration(): [string, string] {
  const products: Product[] = JSON.parse(readTextFile(path.join(PRISMA, 'catalogue.json')))
  const rows = products.map(({ id, slug, name, description, priceCents }) => {
    const texts = [slug, name, description].map(escapeLiteral)
    return `  (${[id, ...texts, priceCents].join(', ')})`
  })
  const times = readdirSync(path.join(PRISMA, 'migrations')).map((name) => parseInt(name) || 0)
  const sql = `INSERT INTO "Product" ("id", "slug", "name", "description", "priceCents") VALUES
${rows.join(',\n')}
ON CONFLICT DO NOTHING;

SELECT setval('"Product_id_seq"', max("id")) FROM "Product";
`
  const file = `prisma/migrations/${Math.max(...times) + 1}_sample_products/migration.sql`
  return [file, rows.length > 0 ? sql : '']
}

/** The schema, its migrations, and the scripts that run the app on a database. */
export function databaseFiles({ files: code, packages }: Sources): ProjectFiles {
  const files: ProjectFiles = new Map()
  const template = (file: string) => readTextFile(path.join(TEMPLATE, file))

  for (const file of listCode(TEMPLATE)) files.set(file, template(file))
  files.delete('scripts/connection.minimal.ts')
  if (!code.has('shared/server/database-url.ts')) {
    files.set('scripts/connection.ts', template('scripts/connection.minimal.ts'))
  }
  if (!packages.has('better-auth')) {
    files.delete('scripts/auth-defaults.ts')
    files.set(
      'scripts/serve.ts',
      template('scripts/serve.ts').replace(/.*setAuthDefaults.*\n/g, ''),
    )
  }

  const schema = readTextFile(path.join(PRISMA, 'schema.prisma'))
  files.set('prisma/schema.prisma', rewordComments(schema))
  // Byte for byte, because a database records each migration's checksum.
  for (const file of listCode(PRISMA, 'migrations')) {
    files.set(`prisma/${file}`, readFileSync(path.join(PRISMA, file)))
  }
  if (code.has('shared/server/products.ts')) files.set(...productsMigration())
  return files
}
