import { codeBlocks, resolveFrom } from './markdown'

const GAP = '// …'

/** The runs of lines between an excerpt's gaps. */
export function splitAtGaps(lines) {
  const runs = [[]]
  for (const line of lines) {
    if (line.trim() === GAP) runs.push([])
    else runs.at(-1).push(line)
  }
  return runs.filter((run) => run.length > 0)
}

function holdsInOrder(source, runs, indent) {
  let from = 0
  return runs.every((run) => {
    const start = source.findIndex(
      (_, at) => at >= from && run.every((line, n) => source[at + n] === (line && indent + line)),
    )
    from = start + run.length
    return start !== -1
  })
}

/** True if the source has these lines, in order, all moved left by the same amount. */
function isExcerpt(lines, source) {
  const runs = splitAtGaps(lines)
  const indents = new Set(source.flatMap((line) => /^\s*/.exec(line)))
  return [...indents].some((indent) => holdsInOrder(source, runs, indent))
}

export function excerptProblems(project, document) {
  return codeBlocks(project.read(document)).flatMap(({ title, lines }) => {
    if (!title) return []
    // As on the site, a title is a path from the document, or else from the root.
    const candidates = [resolveFrom(document, title), resolveFrom(document, `/${title}`)]
    const name = candidates.find(project.hasFile)
    if (!name && candidates.some(project.isLeftOut)) return []
    if (!name) return `${document} quotes ${title}, but there is no such file.`

    const source = project.read(name).split('\n')
    if (isExcerpt(lines, source)) return []

    const known = [GAP, ...source.map((line) => line.trim())]
    const changed = lines.map((line) => line.trim()).find((line) => !known.includes(line))
    return changed
      ? `${document} quotes ${name}, which no longer has the line: ${changed}`
      : `${document} quotes ${name}, which has other lines between, or another order or indentation, from: ${lines[0].trim()}`
  })
}
