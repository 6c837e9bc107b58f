import path from 'node:path'
import ts from 'typescript'
import { normalForm } from './normal-form'

const importsOf = (text) =>
  [...new Set(ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName))].sort()

/** The file of `files` that a relative import in `from` leads to. */
function resolveImport(files, from, specifier) {
  if (!specifier.startsWith('.')) return undefined
  const target = path.posix.join(path.posix.dirname(from), specifier)
  return [...files.keys()].find((name) => name.replace(/(\/index)?\.[^./]+$/, '') === target)
}

/**
 * The files that differ between a lesson and its base, though the approach has no need to touch
 * them. Each side is `{ folder, files }`, where `files` maps a path to its text.
 *
 * The approach touches a file if its imports change, if a file that it imports changes, or if the
 * lesson's README names it. A change of form alone is never the approach.
 */
export function strayChanges(base, lesson, readme) {
  const differs = (name) => base.files.get(name) !== lesson.files.get(name)

  function isTouched(name) {
    const imports = importsOf(lesson.files.get(name))
    return (
      imports.join() !== importsOf(base.files.get(name)).join() ||
      imports.some((specifier) => differs(resolveImport(lesson.files, name, specifier))) ||
      readme.includes(name)
    )
  }

  return [...lesson.files.keys()]
    .filter((name) => base.files.has(name) && differs(name))
    .flatMap((name) => {
      const problem = `lessons/${lesson.folder}/${name} differs from the one in ${base.folder}`
      const [before, after] = [base, lesson].map(({ files }) => normalForm(name, files.get(name)))
      if (before === after) {
        return `${problem} only in comments, formatting, import order or local names. Make them identical.`
      }
      if (isTouched(name)) return []
      return `${problem}, but nothing that it imports does. Make them identical, or explain the change in ${lesson.folder}/README.md under the file's path.`
    })
}
