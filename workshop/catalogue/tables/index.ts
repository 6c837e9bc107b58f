import { UserError } from '../../system/errors'
import type { Lesson } from '../lessons'
import { type TableName, TABLES } from './tables'

export const GUIDE = 'WORKSHOP.md'

/** The documents that may hold tables written from the lesson.json files. */
export const DOCUMENTS = [GUIDE, 'README.md']

/** A document's text, with each table that it has markers for. The guide must have the capabilities. */
export function withTables(document: string, text: string, lessons: Lesson[]): string {
  return (Object.keys(TABLES) as TableName[]).reduce((text, name) => {
    const opening = `<!-- ${name}:start (written by \`npm run table\`) -->`
    const closing = `<!-- ${name}:end -->`
    const isRequired = document === GUIDE && name === 'capabilities'
    if (!isRequired && !text.includes(`<!-- ${name}:`)) return text

    const start = text.indexOf(opening)
    const end = text.indexOf(closing, start)
    if (start === -1 || end === -1) {
      throw new UserError(
        `${document} needs these two lines around its table:\n${opening}\n${closing}`,
      )
    }
    const parts = [text.slice(0, start) + opening, TABLES[name](lessons), text.slice(end)]
    return parts.filter(Boolean).join('\n\n')
  }, text)
}
