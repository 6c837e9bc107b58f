import path from 'node:path'
import { codeBlocks, findTokens, resolveFrom, section } from './markdown'

export const SECTIONS = [
  'What you will be able to do',
  'See the problem',
  'The idea',
  'The smallest version',
  'Break it',
  'The whole app',
  'See it fixed',
  'Pitfalls',
  'When to choose it, and when not',
  'Exercises',
]

const ABOUT_MINIMAL = ['The smallest version', 'Break it']

/** What fits beside the running app on a laptop's screen. */
const DIAGRAM_COLUMNS = 64

/** A new project has these files already, or Next.js writes them. */
const NOT_QUOTED = /^minimal\/(next\.config\.ts|next-env\.d\.ts)$/

function sectionProblems(text, hasMinimal) {
  const headings = findTokens(text, 'heading')
    .filter(({ depth, text }) => depth === 2 && SECTIONS.includes(text))
    .map(({ text }) => text)
  const optional = ['Pitfalls', ...(hasMinimal ? [] : ABOUT_MINIMAL)]
  const wanted = SECTIONS.filter((name) => headings.includes(name) || !optional.includes(name))

  const missing = wanted.filter((name) => !headings.includes(name))
  if (missing.length > 0) return missing.map((name) => `lacks the section "## ${name}".`)
  if (headings.join() === wanted.join()) return []
  return [`needs each section once, in this order: ${SECTIONS.join('; ')}.`]
}

function diagramProblems(text) {
  const isDiagram = ({ language, lines }) =>
    language === 'mermaid' && /^(flowchart|sequenceDiagram)\b/.test(lines[0])
  if (codeBlocks(section(text, 'The idea')).some(isDiagram)) return []
  return ['needs a mermaid flowchart or sequenceDiagram under "## The idea".']
}

function quoteProblems(project, folder, text) {
  const blocks = codeBlocks(section(text, 'The smallest version'))
  const isQuotedWhole = (file) =>
    blocks.some(
      ({ title, lines }) =>
        title === file && lines.join('\n') === project.read(`${folder}/${file}`).trimEnd(),
    )

  return project
    .filesIn(`${folder}/minimal`)
    .map((name) => path.posix.relative(folder, name))
    .filter(
      (file) => /\.[cm]?[jt]sx?$/.test(file) && !NOT_QUOTED.test(file) && !isQuotedWhole(file),
    )
    .map((file) => `does not quote ${file} whole under "## The smallest version".`)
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
  const folder = path.posix.dirname(document)
  const problems = [
    ...sectionProblems(text, project.hasFolder(`${folder}/minimal`)),
    ...diagramProblems(text),
    ...quoteProblems(project, folder, text),
    ...codeBlocks(text).flatMap(blockProblems),
    ...exerciseProblems(project, document),
  ]
  return problems.map((problem) => `${document} ${problem}`)
}
