// In the workbook every lesson shares a feature's views, rules and queries. A project has one app, so
// they join the feature's own folder, and `shared/` keeps only what any feature can use.
import path from 'node:path'
import { demoFeatureNamedIn, SEVERAL } from './demo'
import { ENDINGS, listImports, packageOf, SCRIPT } from './imports'
import type { ProjectFiles } from './sources'

const { basename, dirname, join, relative } = path.posix

const STYLES = 'shared/ui/styles/index.css'
/** The header's view has the links, so it goes where people look for them. */
export const HEADER = 'features/header/header-view.tsx'
const ROOT_LAYOUT = 'app/layout.tsx'

/** `target` is the file, and `ending` the part of its path that the specifier leaves out. */
type Import = { specifier: string; target: string; ending: string }

/** What `file` imports from the project itself. */
export function importsIn(files: ProjectFiles, file: string): Import[] {
  const specifiers = new Set(listImports(file, String(files.get(file))))
  return [...specifiers].flatMap((specifier) => {
    const fromRoot = specifier.replace(/^@(\/|(?=shared\/))/, '')
    if (fromRoot === specifier && packageOf(specifier)) return []
    const base = fromRoot === specifier ? join(dirname(file), specifier) : fromRoot
    // The Prisma client is not among the files.
    const ending = ENDINGS.find((one) => files.has(base + one)) ?? ''
    return { specifier, target: base + ending, ending }
  })
}

/** The feature of each shared file that is named after one, or that imports such a file. */
function findDemoFiles(imports: Map<string, Import[]>): Map<string, string> {
  const shared = [...imports.keys()].filter((file) => file.startsWith('shared/') && file !== STYLES)
  const features = new Map<string, string>()
  for (const file of shared) {
    const reached = new Set([file])
    // The loop also visits the files that are added on the way.
    for (const one of reached) {
      if (demoFeatureNamedIn(one) || one === STYLES) continue
      for (const { target } of imports.get(one) ?? []) reached.add(target)
    }
    const [first, second] = new Set([...reached].flatMap((one) => demoFeatureNamedIn(one) ?? []))
    if (first) features.set(file, second ? SEVERAL : first)
  }
  return features
}

/** A feature, or else a folder at the top. */
const areaOf = (file: string) => /^(features\/)?[^/]*/.exec(file)?.[0]

function specifierFor(from: string, to: string, mayUseAlias: boolean): string {
  const near = relative(dirname(from), to).replace(/^(?!\.\.\/)/, './')
  return mayUseAlias && areaOf(from) !== areaOf(to) ? `@/${to}` : near
}

/** The root layout imports the global styles, as in any Next.js app, and no shared file does. */
function importStylesInLayout(files: ProjectFiles): ProjectFiles {
  if (!files.has(STYLES) || !files.has(ROOT_LAYOUT)) return files
  const line = /^import '.*\/styles\/index\.css'\n/m
  const result: ProjectFiles = new Map(files)
  for (const [file, text] of files) {
    if (typeof text === 'string') result.set(file, text.replace(line, ''))
  }
  const layout = String(result.get(ROOT_LAYOUT))
  return result.set(ROOT_LAYOUT, layout.replace(/(from '.*'\n)\n/, `$1import '@${STYLES}'\n\n`))
}

/** Gives each file its place in the project, and each import its new path. */
export function layOut(sources: ProjectFiles): ProjectFiles {
  const files = importStylesInLayout(sources)
  const imports = new Map([...files.keys()].map((file) => [file, importsIn(files, file)]))
  const features = findDemoFiles(imports)

  function placeOf(file: string): string {
    if (file === STYLES) return `${files.has(ROOT_LAYOUT) ? 'app' : 'styles'}/globals.css`
    if (file === 'shared/ui/frame/header-view.tsx') return HEADER
    const [, layer = '', ...rest] = file.split('/')
    const feature = features.get(file)
    if (!feature) return file
    // A feature has few enough views for one folder.
    return join('features', feature, layer, ...(layer === 'ui' ? [basename(file)] : rest))
  }

  const project: ProjectFiles = new Map()
  for (const [file, content] of files) {
    const place = placeOf(file)
    if (project.has(place)) throw new Error(`${file} and another file would both be ${place}.`)
    let text = content
    for (const { specifier, target, ending } of imports.get(file) ?? []) {
      const to = placeOf(target).slice(0, -ending.length || undefined)
      // Only the bundler knows the alias, and only in an import.
      const isImport = SCRIPT.test(file) && !text.includes(`URL('${specifier}'`)
      const moved = specifierFor(place, to, isImport && file !== 'next.config.ts')
      const written = new RegExp(
        `(?<=['"(])${specifier.replace(/[^\w/]/g, '\\$&')}(?=['")?#])`,
        'g',
      )
      text = String(text).replace(written, () => moved)
    }
    project.set(place, text)
  }
  return project
}
