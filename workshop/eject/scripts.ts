// An ejected project's scripts: the template, and the files of the workbook that it imports. So the
// project migrates and reads .env with the workbook's own code.
import { existsSync } from 'node:fs'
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
  const files: ProjectFiles = new Map()

  /** A file of the template takes the place of the workbook's. */
  function sourceOf(file: string, place: string): string {
    const isMinimal =
      place === 'scripts/connection.ts' && !code.has('shared/server/database-url.ts')
    const own = path.join(TEMPLATE, isMinimal ? 'scripts/connection.minimal.ts' : place)
    return existsSync(own) ? own : file
  }

  function add(file: string) {
    const place = placeOf(file)
    if (files.has(place) || code.has(place)) return
    const source = sourceOf(file, place)
    let text = rewordComments(readTextFile(source))
    // Set before the imports are followed, as one of them may lead back here.
    files.set(place, text)

    for (const specifier of listImports(source, text).filter((one) => !packageOf(one))) {
      const target = resolveImport(specifier, source, ROOT)
      if (!target) throw new Error(`${source} imports "${specifier}", which does not exist.`)
      add(target)
      const moved = path.posix.relative(path.posix.dirname(place), placeOf(target))
      text = text.replace(`'${specifier}'`, `'${moved.replace(/^(?!\.)/, './').slice(0, -3)}'`)
    }
    files.set(place, text)
  }

  for (const entry of ['scripts/serve.ts', 'prisma.config.ts']) add(path.join(TEMPLATE, entry))

  const edit = (place: string, change: (text: string) => string) =>
    files.set(place, change(String(files.get(place))))
  edit('scripts/project.ts', (text) => text.replace("'app'", `'${name}'`))
  if (packages.has('better-auth')) {
    edit('scripts/project.ts', (text) => text.replace('= []', "= ['BETTER_AUTH_SECRET']"))
  } else {
    edit('scripts/serve.ts', (text) => text.replace(/.*BETTER_AUTH_URL.*\n/, ''))
  }
  return files
}
