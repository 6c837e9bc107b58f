import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { isBuildOutput, SOURCE_FOLDERS } from '../../catalogue/app-files'
import { ROOT } from '../../system/paths'
import { readSettings } from '../../system/settings'

/** A file or folder of the workbook. `name` is its path from the root, with forward slashes. */
export type Source = { name: string; file: string; isFolder: boolean }

const ROOT_FILE = /^(LICENSE|[\w-]+\.md|(package|tsconfig)\.json|[\w-]+\.config\.[cm]?[jt]s)$/
const PRIVATE = /(^|\/)(\.|(node_modules|generated)(\/|$))|[\\:\0]/i

/** Read once, like the other settings, so that a half-saved .env cannot break a page. */
let knownHome: string | undefined

/** Every path that a request or a document supplies goes through here before it is read. */
export function findSource(name: string): Source | undefined {
  if (!isSourceName(name) || !existsSync(path.join(ROOT, name))) return undefined

  // A symbolic link may lead anywhere, so its target is checked too.
  const file = realpathSync(path.join(ROOT, name))
  const target = path.relative(realpathSync(ROOT), file).split(path.sep).join('/')
  if (!isSourceName(target) || isInHome(file)) return undefined

  return { name: name.replace(/\/+$/, ''), file, isFolder: statSync(file).isDirectory() }
}

export function listSources(folder: Source): Source[] {
  return readdirSync(folder.file)
    .flatMap((entry) => findSource(`${folder.name}/${entry}`) ?? [])
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name, 'en'))
}

function isSourceName(name: string): boolean {
  const segments = name.split('/')
  if (PRIVATE.test(name) || segments.some(isBuildOutput)) return false
  return SOURCE_FOLDERS.includes(segments[0] ?? '') || ROOT_FILE.test(name)
}

/** `WORKBOOK_HOME` holds secrets, and may have been set to a folder among the source. */
function isInHome(file: string): boolean {
  const home = (knownHome ??= readSettings().home)
  if (!existsSync(home)) return false
  const holds = (inner: string) => `${inner}${path.sep}`.startsWith(realpathSync(home) + path.sep)
  return holds(file) && !holds(realpathSync(ROOT))
}
