import path from 'node:path'
import { codeBlocks, findTokens, resolveFrom } from './markdown'

export const SECTIONS = [
  'What you will be able to do',
  'See the problem',
  'The idea',
  'The change, file by file',
  'See it fixed',
  'Pitfalls',
  'When to choose it, and when not',
  'Exercises',
]

/** What fits beside the running app on a laptop's screen. */
const DIAGRAM_COLUMNS = 64

function sectionProblems(text) {
  const headings = findTokens(text, 'heading')
    .filter(({ depth, text }) => depth === 2 && SECTIONS.includes(text))
    .map(({ text }) => text)

  const missing = SECTIONS.filter((section) => !headings.includes(section))
  if (missing.length > 0) return missing.map((section) => `lacks the section "## ${section}".`)
  if (headings.join() === SECTIONS.join()) return []
  return [`needs each section once, in this order: ${SECTIONS.join('; ')}.`]
}

function blockProblems({ language, title, lines }) {
  // Without a title, nothing would notice this code going stale.
  if (/^[jt]sx?$/.test(language) && !title) {
    return `has code with no title="path/to/file": ${lines[0]}`
  }
  if (language === 'text' && lines.some((line) => line.length > DIAGRAM_COLUMNS)) {
    return `has a diagram wider than ${DIAGRAM_COLUMNS} columns.`
  }
  return []
}

function exerciseProblems(project, document) {
  const linked = findTokens(project.read(document), 'link').map(({ href }) =>
    resolveFrom(document, href),
  )
  return project.documents
    .filter((name) => !linked.includes(name))
    .map((name) => path.posix.relative(path.posix.dirname(document), name))
    .filter((name) => /^exercises\/[^/]+\/README\.md$/.test(name))
    .map((task) => `has no link to the exercise ${task}.`)
}

export function lessonTextProblems(project, document) {
  if (!project.hasFile(document)) return [`${document} is missing. Start from another lesson's.`]

  const text = project.read(document)
  const problems = [
    ...sectionProblems(text),
    ...codeBlocks(text).flatMap(blockProblems),
    ...exerciseProblems(project, document),
  ]
  return problems.map((problem) => `${document} ${problem}`)
}
