import path from 'node:path'
import { escapeLiteral } from 'pg'
import type { Product } from '../../shared/domain/catalogue'
import { listCode } from '../catalogue/app-files'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { rewordComments } from './comments'
import { migrationWithout, schemaWithout, unusedModels } from './models'
import { scriptFiles } from './scripts'
import type { ProjectFiles, Sources } from './sources'

const PRISMA = path.join(ROOT, 'prisma')
// The name never changes, so a database that has had this migration does not get it again.
const PRODUCTS_MIGRATION = 'prisma/migrations/20261221000001_sample_products/migration.sql'

/** The catalogue as a migration, so that it is added once and needs no script. */
function productsMigration(): string {
  const products: Product[] = JSON.parse(readTextFile(path.join(PRISMA, 'catalogue.json')))
  const rows = products.map(({ id, slug, name, description, priceCents }) => {
    const texts = [slug, name, description].map(escapeLiteral)
    return `  (${[id, ...texts, priceCents].join(', ')})`
  })
  const sql = `INSERT INTO "Product" ("id", "slug", "name", "description", "priceCents") VALUES
${rows.join(',\n')}
ON CONFLICT DO NOTHING;

SELECT setval('"Product_id_seq"', max("id")) FROM "Product";
`
  return rows.length > 0 ? sql : ''
}

/** The models that the app uses, their migrations, and the scripts that run it on a database. */
export function databaseFiles(sources: Sources, name: string): ProjectFiles {
  const files = scriptFiles(sources, name)

  const schema = readTextFile(path.join(PRISMA, 'schema.prisma'))
  const unused = unusedModels(schema, sources)
  files.set('prisma/schema.prisma', rewordComments(schemaWithout(unused, schema)))
  for (const file of listCode(PRISMA, 'migrations')) {
    const sql = migrationWithout(unused, readTextFile(path.join(PRISMA, file)))
    if (sql) files.set(`prisma/${file}`, sql)
  }
  if (!unused.includes('Product')) files.set(PRODUCTS_MIGRATION, productsMigration())
  return files
}
