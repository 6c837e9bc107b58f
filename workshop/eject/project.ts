import path from 'node:path'
import { format } from 'prettier'
import type { LessonApp } from '../catalogue/lesson-apps'
import { databaseFiles } from './database-files'
import { layOut } from './layout'
import { pruneLockfile, readLocked } from './lockfile'
import { makeManifest } from './manifest'
import { readme } from './readme'
import { NPMRC, settingsFiles } from './settings-files'
import { collectSources, type ProjectFiles } from './sources'

const STYLE = { semi: false, singleQuote: true, printWidth: 100, proseWrap: 'always' } as const

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`

/** The folder's name in a form that suits a package, a cookie and a string in the code. */
export function projectName(folder: string): string {
  const words = path
    .basename(folder)
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g)
  return words?.join('-').slice(0, 40).replace(/-$/, '') ?? 'app'
}

/** Every file of an app as a project of its own. Nothing is written. */
export async function makeProject(app: LessonApp, name: string): Promise<ProjectFiles> {
  const collected = collectSources(app, name)
  const sources = { ...collected, files: layOut(collected.files) }
  const { files, usesDatabase } = sources
  if (usesDatabase) {
    for (const [file, content] of databaseFiles(sources, name)) files.set(file, content)
    files.set('.npmrc', NPMRC)
  }
  files.set('README.md', readme(name, app, sources))
  for (const [file, content] of settingsFiles(sources)) files.set(file, content)

  // The other files keep their layout, as no more than a word of a line changes there.
  for (const filepath of ['next.config.ts', 'eslint.config.mjs', 'README.md', 'tsconfig.json']) {
    const content = files.get(filepath)
    if (content) files.set(filepath, await format(String(content), { ...STYLE, filepath }))
  }

  const locked = readLocked()
  const manifest = makeManifest(name, sources, locked)
  files.set('package.json', json(manifest))
  files.set('package-lock.json', json(pruneLockfile(locked, manifest)))
  return files
}
