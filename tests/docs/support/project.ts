import { readdirSync } from 'node:fs'
import path from 'node:path'
import { BRANCH_FOLDER, isLessonBranch } from '../../../workshop/catalogue/lessons'
import { ROOT } from '../../../workshop/system/paths'
import { readTextFile } from '../../../workshop/system/text-file'

/**
 * What the checkers see. `names` are paths from the root, with forward slashes. Looking a link up
 * in this list, and not on the disk, catches wrong letter case and ignored files on every system.
 */
export function makeProject(names, read, { onLessonBranch = false } = {}) {
  return {
    read,
    documents: names.filter((name) => name.endsWith('.md')),
    filesIn: (folder) => names.filter((name) => name.startsWith(`${folder}/`)),
    hasFile: (name) => names.includes(name),
    hasFolder: (name) => name === '.' || names.some((other) => other.startsWith(`${name}/`)),
    /** A lesson's git branch holds one lesson, and its texts still point at the others. */
    isLeftOut: (name) =>
      onLessonBranch && name.startsWith('lessons/') && name.split('/')[1] !== BRANCH_FOLDER,
  }
}

/** Reads .gitignore itself, because a copy made by `state-workbook` has no git to ask. */
function listFiles() {
  const ignored = readTextFile(path.join(ROOT, '.gitignore'))
    .split('\n')
    .map((line) => line.replace(/\/$/, ''))
    .concat('.git')

  const walk = (folder) =>
    readdirSync(path.join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
      const name = path.posix.join(folder, entry.name)
      if (ignored.includes(entry.name) || ignored.includes(`/${name}`)) return []
      return entry.isDirectory() ? walk(name) : [name]
    })
  return walk('.')
}

export function readProject() {
  const read = (name) => readTextFile(path.join(ROOT, name))
  return makeProject(listFiles(), read, { onLessonBranch: isLessonBranch() })
}
