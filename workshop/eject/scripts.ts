// An ejected project's scripts: the template, and the files of the workbook that it imports. So the
// project runs PostgreSQL, migrates and reads .env with the workbook's own code.
import path from 'node:path'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { rewordComments } from './comments'
import { listImports, packageOf, resolveImport } from './imports'
import type { ProjectFiles, Sources } from './sources'

const TEMPLATE = path.join(ROOT, 'workshop', 'eject', 'template')

function placeOf(file: string): string {
  return path
    .relative(ROOT, file)
    .replaceAll(path.sep, '/')
    .replace(/^workshop\/eject\/template\//, '')
    .replace(/^workshop\/(runtime\/)?/, 'scripts/')
}

export function scriptFiles({ files: code, packages }: Sources, name: string): ProjectFiles {
  const usesAuth = packages.has('better-auth')
  const project = {
    databaseOwner: name,
    secretSettings: usesAuth ? ['BETTER_AUTH_SECRET'] : [],
    originSettings: usesAuth ? ['BETTER_AUTH_URL'] : [],
  }
  const files: ProjectFiles = new Map()
  files.set('scripts/project.json', `${JSON.stringify(project, null, 2)}\n`)

  function add(file: string) {
    const place = placeOf(file)
    if (files.has(place) || code.has(place)) return
    const isMinimal =
      place === 'scripts/connection.ts' && !code.has('shared/server/database-url.ts')
    const source = isMinimal ? path.join(TEMPLATE, 'scripts/connection.minimal.ts') : file
    let text = rewordComments(readTextFile(source))
    // Set before the imports are followed, as one of them may lead back here.
    files.set(place, text)

    for (const specifier of listImports(source, text).filter((one) => !packageOf(one))) {
      const target = resolveImport(specifier, source, ROOT)
      if (!target) throw new Error(`${source} imports "${specifier}", which does not exist.`)
      add(target)
      const moved = path.posix.relative(path.posix.dirname(place), placeOf(target))
      text = text.replace(
        `'${specifier}'`,
        `'${moved.replace(/^(?!\.)/, './').replace(/\.ts$/, '')}'`,
      )
    }
    files.set(place, text)
  }

  for (const entry of ['scripts/serve.ts', 'prisma.config.ts']) add(path.join(TEMPLATE, entry))
  return files
}
