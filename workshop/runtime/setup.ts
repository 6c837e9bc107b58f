import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { withLock } from '../bootstrap/lock.cjs'
import { removeFile } from '../bootstrap/remove-file.cjs'
import { UserError } from '../system/errors'
import { hashFiles } from '../system/hash-files'
import { packageFile, ROOT } from '../system/paths'
import { runToolQuietly } from '../system/run-tool'

const STAMP = path.join(ROOT, 'shared', 'server', 'generated', '.source-hash')

/** Generates the Prisma client, unless the schema and Prisma's version are unchanged. */
export async function prepare(): Promise<void> {
  const hash = hashFiles([
    path.join(ROOT, 'prisma', 'schema.prisma'),
    packageFile('prisma', 'package.json'),
  ])
  const isCurrent = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash
  if (isCurrent()) return

  await withLock(STAMP, async () => {
    if (isCurrent()) return
    console.error('Generating the Prisma client…')
    removeFile(STAMP)
    // Prisma would download its schema engine, which `generate` never runs. Any executable will do.
    const { failed, output } = await runToolQuietly('prisma', ['generate'], {
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    })
    if (failed) throw new UserError(`${output}\nThe Prisma client could not be generated.`)
    writeFileSync(STAMP, hash)
  })
}
