import type { MarkedToken } from 'marked'
import { readText } from '../../catalogue/app-files'
import type { Lesson } from '../../catalogue/lessons'
import { KINDS } from '../../exercises/exercise-file'
import { listExercises } from '../../exercises/exercises'
import { readTexts } from '../../exercises/texts'
import { sourceHref } from '../content/links'
import { findSource, listSources } from '../content/source-files'
import { TASKS } from '../tasks/tasks'
import { codeOf, proseOf, readSections, type Section } from './sections'

export type Kind = 'Lesson' | 'Pitfall' | 'Exercise' | 'Term' | 'Task' | 'Docs'

/** One possible result. `place` names the page that it is on. */
export type Entry = {
  kind: Kind
  title: string
  place: string
  href: string
  text: string
  code: string
}

/** A text to search, with the page that shows it. */
export type Page = { kind: Kind; title?: string; place?: string; href: string; markdown: string }

export function readPages(lessons: Lesson[]): Page[] {
  const read = (name: string) => {
    const source = findSource(name)
    return source && !source.isFolder ? (readText(source.file) ?? '') : ''
  }
  const folder = findSource('docs')
  const docs = folder ? listSources(folder).map(({ name }) => name) : []

  return [
    ...lessons.map((lesson): Page => {
      const name = `lessons/${lesson.folder}/README.md`
      const title = `${lesson.id} ${lesson.title}`
      // The lesson's page shows the summary in place of the text's own title.
      const markdown = `${lesson.summary}\n\n${read(name).replace(/^# .*\n/, '')}`
      return { kind: 'Lesson', title, href: sourceHref(name, lessons), markdown }
    }),
    // Only the task. The hints, the explanation and the code would give the answer away.
    ...listExercises(lessons).map((exercise): Page => ({
      kind: 'Exercise',
      title: `${exercise.id} ${exercise.title}`,
      place: `${exercise.lesson.id} ${exercise.lesson.title} · ${KINDS[exercise.kind]}`,
      href: `/exercises/${exercise.id}`,
      markdown: readTexts(exercise).task,
    })),
    ...TASKS.map(({ slug, title, summary }): Page => ({
      kind: 'Task',
      title,
      place: 'In every approach',
      href: `/tasks/${slug}`,
      markdown: summary,
    })),
    ...['WORKSHOP.md', 'README.md', ...docs.filter((name) => name.endsWith('.md'))].map(
      (name): Page => ({ kind: 'Docs', href: sourceHref(name, lessons), markdown: read(name) }),
    ),
  ]
}

/** An entry for each section, and one for each pitfall and each term of the glossary. */
export async function entriesOf(page: Page): Promise<Entry[]> {
  const sections = await readSections(page.markdown)
  const pageTitle = page.title ?? (sections[0]?.heading || page.href)

  return sections.flatMap((section) => {
    const { heading, id } = section
    const entry = (kind: Kind, title: string, blocks: MarkedToken[]): Entry => ({
      kind,
      title,
      place: id === undefined ? (page.place ?? '') : pageTitle,
      href: id === undefined ? page.href : `${page.href}#${id}`,
      text: proseOf(blocks),
      code: codeOf(blocks),
    })
    const parts =
      id === 'pitfalls' ? pitfallsOf(section) : id === 'glossary' ? termsOf(section) : []
    const kind = id === 'pitfalls' ? 'Pitfall' : 'Term'

    const entries =
      parts.length > 0
        ? parts.map((part) => entry(kind, part.heading, part.blocks))
        : [entry(page.kind, id === undefined ? pageTitle : heading, section.blocks)]
    return entries.filter(({ text, code }) => text || code)
  })
}

/** A pitfall starts with a paragraph whose first words are bold. */
function pitfallsOf({ heading, blocks }: Section): Section[] {
  const pitfalls: Section[] = [{ heading, blocks: [] }]
  for (const block of blocks) {
    const [first, ...rest] = block.type === 'paragraph' ? block.tokens : []
    if (block.type === 'paragraph' && first?.type === 'strong') {
      const name = proseOf([first])
      // A name without a full stop is the start of the first sentence.
      const text = name.endsWith('.') ? { ...block, tokens: rest } : block
      pitfalls.push({ heading: name.replace(/\.$/, ''), blocks: [text] })
    } else {
      pitfalls.at(-1)?.blocks.push(block)
    }
  }
  return pitfalls
}

function termsOf({ blocks }: Section): Section[] {
  return blocks
    .flatMap((block) => (block.type === 'table' ? block.rows : []))
    .map(([term, meaning]) => ({
      heading: proseOf(term?.tokens ?? []),
      blocks: (meaning?.tokens ?? []) as MarkedToken[],
    }))
}
