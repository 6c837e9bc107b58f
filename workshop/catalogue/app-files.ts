// What counts as source. Diffs, line counts, copies, watchers and build hashes all ask here.
import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { readTextFile } from '../system/text-file'

/** Text by its path inside the app, with forward slashes on every system. */
export type Files = Map<string, string>

/** The workbook's own top-level folders. The others hold packages, output or a learner's work. */
export const SOURCE_FOLDERS = [
  'bench',
  'docs',
  'lessons',
  'prisma',
  'shared',
  'stories',
  'tests',
  'workshop',
]

const BUILD_OUTPUT = /^(\.next|next-env\.d\.ts|.*\.tsbuildinfo)$/

/** Packages, editors' backups, and the files that macOS and Windows leave in folders. */
const CLUTTER = /^(node_modules|.*~|\.DS_Store|thumbs\.db)$/i

/** What a lesson's folder holds besides its app. `minimal/` is an app of its own. */
const BESIDE_THE_APP = ['README.md', 'tasks.json', 'exercises', 'minimal']

/** Part of an app, but not code to read or copy: hidden files such as `.env`, text and metadata. */
const NOT_CODE = /^\.|\.md$|^lesson\.json$/i

/** Whether a build writes a file or folder of this name, so that deleting it loses nothing. */
export function isBuildOutput(name: string): boolean {
  return BUILD_OUTPUT.test(name)
}

/** Whether a file or folder can change the build of the app in `dir`. It may lie outside `dir`. */
export function isSource(dir: string, file: string): boolean {
  const name = path.basename(file)
  if (isBuildOutput(name) || CLUTTER.test(name)) return false
  return !BESIDE_THE_APP.includes(path.relative(dir, file))
}

/** The part of an app's source that people read and edit. Links are never followed. */
export function listCode(dir: string, inside = ''): string[] {
  return readdirSync(path.join(dir, inside), { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.posix.join(inside, entry.name)
      if (NOT_CODE.test(entry.name) || !isSource(dir, path.join(dir, file))) return []
      if (entry.isDirectory()) return listCode(dir, file)
      return entry.isFile() ? [file] : []
    })
    .sort()
}

/** What a copy of an app needs: its code, and the lesson.json that its home page imports. */
export function listFilesToCopy(dir: string): string[] {
  return [...listCode(dir), ...(existsSync(path.join(dir, 'lesson.json')) ? ['lesson.json'] : [])]
}

/** A file's text, the same whichever editor saved it. Undefined if it is not text. */
export function readText(file: string): string | undefined {
  const text = readTextFile(file)
  if (text.includes('\0')) return undefined
  return text === '' || text.endsWith('\n') ? text : `${text}\n`
}

export function readCode(dir: string): Files {
  const files: Files = new Map()
  for (const file of listCode(dir)) {
    const text = readText(path.join(dir, file))
    if (text !== undefined) files.set(file, text)
  }
  return files
}

export function splitLines(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n')
}
