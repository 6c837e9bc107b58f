import { readFileSync } from 'node:fs'
import path from 'node:path'
import { listCode } from '../catalogue/app-files'
import type { LessonApp } from '../catalogue/lesson-apps'
import { UserError } from '../system/errors'
import { ROOT } from '../system/paths'
import { readTextFile } from '../system/text-file'
import { listImports, packageOf, resolveImport, SCRIPT } from './imports'
import { rewrite } from './rewrite'

/** Contents by path inside the project, with forward slashes on every system. */
export type ProjectFiles = Map<string, string | Buffer>

export type Sources = {
  files: ProjectFiles
  /** The packages that the files import. */
  packages: Set<string>
  usesDatabase: boolean
}

const PRISMA_CLIENT = /\/generated\//

const relative = (from: string, to: string) => path.relative(from, to).replaceAll(path.sep, '/')
const isText = (file: string) => SCRIPT.test(file) || file.endsWith('.css')

/** An app's own files, and the files of `shared/` that their imports lead to. */
export function collectSources(app: LessonApp, name: string, root = ROOT): Sources {
  const sources: Sources = { files: new Map(), packages: new Set(), usesDatabase: false }

  function placeOf(file: string): string | undefined {
    if (relative(root, file).startsWith('shared/')) return relative(root, file)
    return file.startsWith(app.dir + path.sep) ? relative(app.dir, file) : undefined
  }

  /** Adds what `specifier` leads to, and returns how the project's copy of `file` imports it. */
  function follow(specifier: string, file: string, place: string): string {
    const packageName = packageOf(specifier)
    if (packageName) sources.packages.add(packageName)
    // The project generates its own client.
    const isClient = !packageName && PRISMA_CLIENT.test(specifier)
    sources.usesDatabase ||= isClient
    if (packageName || isClient) return specifier

    const target = resolveImport(specifier, file, root)
    const targetPlace = target && placeOf(target)
    if (!target || !targetPlace) {
      const cause = target ? 'is neither in the app nor in shared/' : 'does not exist'
      throw new UserError(`${relative(root, file)} imports "${specifier}", which ${cause}.`)
    }
    add(target, targetPlace)

    const leavesApp = targetPlace.startsWith('shared/') && !place.startsWith('shared/')
    if (!leavesApp || specifier.startsWith('@')) return specifier
    // shared/ lies beside the lessons, but inside the project.
    const up = '../'.repeat(place.split('/').length - 1) || './'
    return up + relative(root, path.resolve(path.dirname(file), specifier))
  }

  function add(file: string, place: string) {
    if (sources.files.has(place)) return
    if (!isText(file)) return void sources.files.set(place, readFileSync(file))

    let text = rewrite(place, readTextFile(file), app, name)
    // Set before the imports are followed, as one of them may lead back here.
    sources.files.set(place, text)
    for (const specifier of new Set(listImports(file, text))) {
      const moved = follow(specifier, file, place)
      for (const before of `'"(`) text = text.replaceAll(before + specifier, () => before + moved)
    }
    sources.files.set(place, text)
  }

  for (const place of listCode(app.dir)) add(path.join(app.dir, place), place)
  return sources
}
