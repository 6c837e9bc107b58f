import { previousOf, splitPath } from '../graph'
import { CAPABILITIES, type Lesson } from '../lessons'
import { markdownTable } from '../../system/markdown-table'

const link = ({ id, title, folder }: Lesson) =>
  `[${id} ${title}](lessons/${encodeURIComponent(folder)}/README.md)`

function lessonTable(lessons: Lesson[]): string {
  const rows = splitPath(lessons).path.map((lesson) => [link(lesson), lesson.summary])
  return markdownTable([['Lesson', 'The approach'], ...rows])
}

function pathTable(lessons: Lesson[]): string {
  const rows = splitPath(lessons).path.map((lesson) => [link(lesson), lesson.summary, lesson.limit])
  return markdownTable([['Lesson', 'The approach', 'The limit it ends on'], ...rows])
}

function branchTable(lessons: Lesson[]): string {
  const rows = splitPath(lessons).branches.map((lesson) => [
    link(lesson),
    previousOf(lesson, lessons)?.id ?? '',
    lesson.summary,
  ])
  return rows.length > 0 ? markdownTable([['Branch', 'Follows', 'The approach'], ...rows]) : ''
}

/** The branches have a table of their own, because one with every lesson is too wide for a git host. */
function capabilityTables(lessons: Lesson[]): string {
  const table = (corner: string, columns: Lesson[], name: (lesson: Lesson) => string) =>
    markdownTable([
      [corner, ...columns.map(name)],
      ...CAPABILITIES.map(({ key, label }) => [
        label,
        ...columns.map(({ capabilities }) => (capabilities[key] ? '**yes**' : 'no')),
      ]),
    ])

  const { path, branches } = splitPath(lessons)
  if (branches.length === 0) return table('Capability', path, ({ id }) => id)
  return [
    table('On the path', path, ({ id }) => id),
    table('On the branches', branches, ({ id, title }) => `${id} ${title}`),
  ].join('\n\n')
}

/** Each table by the name in its markers. Their links start from the workbook's root. */
export const TABLES = {
  lessons: lessonTable,
  path: pathTable,
  branches: branchTable,
  capabilities: capabilityTables,
}

export type TableName = keyof typeof TABLES
