import { splitAtGaps } from './excerpts'
import { codeBlocks, resolveFrom } from './markdown'

/** The lines of a diff as they are on one side: without those of the other, and without marks. */
function side(lines, otherMark) {
  return lines.filter((line) => !line.startsWith(otherMark)).map((line) => line.slice(1))
}

/**
 * Applies the lines of a ```diff block, in which `// …` separates one change from the next.
 * `source` is undefined for a new file. Returns undefined if the diff does not fit.
 */
export function applyEdit(source, lines) {
  if (source === undefined) {
    return side(lines, '+').length === 0 ? `${side(lines, '-').join('\n')}\n` : undefined
  }

  const result = source.split('\n')
  for (const change of splitAtGaps(lines)) {
    const before = side(change, '+')
    const start = result.findIndex((_, at) => before.every((line, n) => result[at + n] === line))
    if (before.length === 0 || start === -1) return undefined
    result.splice(start, before.length, ...side(change, '-'))
  }
  return result.join('\n')
}

export function editProblems(project, document) {
  return codeBlocks(project.read(document)).flatMap(({ edits, lines }) => {
    if (!edits) return []
    const name = resolveFrom(document, edits)
    if (applyEdit(project.hasFile(name) ? project.read(name) : undefined, lines)) return []
    return `${document} has an edit that does not fit ${name}, from: ${lines[0]}`
  })
}
