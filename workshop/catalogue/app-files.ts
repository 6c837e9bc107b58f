import { readdirSync } from 'node:fs'
import path from 'node:path'
import { readTextFile } from '../system/text-file'

/** Text by its path inside the app, with forward slashes on every system. */
export type Files = Map<string, string>

const SKIPPED_FOLDER = /^(\.|node_modules$|exercises$)/
const NOT_CODE = /^\.|^lesson\.json$|^next-env\.d\.ts$|\.md$|\.tsbuildinfo$|~$|^thumbs\.db$/i

/** An app's code: no text, metadata, exercises or build output. Links are never followed. */
export function listCode(dir: string, inside = ''): string[] {
  return readdirSync(path.join(dir, inside), { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.posix.join(inside, entry.name)
      if (entry.isDirectory()) return SKIPPED_FOLDER.test(entry.name) ? [] : listCode(dir, file)
      return entry.isFile() && !NOT_CODE.test(entry.name) ? [file] : []
    })
    .sort()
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
